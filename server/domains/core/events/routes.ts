import type { Hono } from 'hono';
import { streamSSE } from 'hono/streaming';
import type { AppEnv } from '../../../context';
import { HEARTBEAT_MS } from '../../../contract/events';
import { streamEventsRoute } from '../../../contract/routes/events';
import { handle, routes } from '../../../middleware/routes';
import { reasonOf, UnauthorizedError } from '../../../modules/errors';
import type { Notice } from './announce';
import { Audience } from './audience';
import type { EventHub } from './hub';

/** A client that falls this many events behind is disconnected. It then reconnects and refetches everything. */
const MAX_BACKLOG = 1000;

export const eventRoutes = (hub: EventHub): Hono<AppEnv> =>
  routes(
    handle(streamEventsRoute, async ({ call, query, c }) => {
      const audience = new Audience(call);
      await audience.refresh();
      // Tells nginx not to buffer.
      c.header('x-accel-buffering', 'no');

      return streamSSE(c, async (stream) => {
        const waiting: (Notice | 'heartbeat')[] = [];
        let wake: (() => void) | undefined;

        function push(item: Notice | 'heartbeat'): void {
          if (waiting.push(item) > MAX_BACKLOG) stream.abort();
          wake?.();
        }
        const unsubscribe = hub.subscribe(
          {
            take(notice) {
              if ('signedOut' in notice ? notice.signedOut === call.caller.id : audience.mightConcern(notice))
                push(notice);
            },
            end: () => stream.abort(),
          },
          query.replay,
        );
        const heartbeat = setInterval(() => push('heartbeat'), HEARTBEAT_MS);
        stream.onAbort(() => wake?.());

        try {
          await stream.write(': open\n\n');
          while (!stream.aborted) {
            if (waiting.length === 0) await new Promise<void>((resolve) => (wake = resolve));
            const items = waiting.splice(0);
            if (stream.aborted) break;
            // Close the stream once its session or token is invalid. This check does not extend the session.
            await call.services.identify(c.req, { extend: false });
            for (const item of items) {
              const event = typeof item === 'object' && 'type' in item && (await audience.filter(item));
              if (event) await stream.writeSSE({ data: JSON.stringify(event) });
              if (item === 'heartbeat') await stream.write(': heartbeat\n\n');
            }
          }
        } catch (error) {
          if (!(error instanceof UnauthorizedError))
            call.log.warn({ reason: reasonOf(error) }, 'An event stream failed');
        } finally {
          clearInterval(heartbeat);
          unsubscribe();
        }
      });
    }),
  );
