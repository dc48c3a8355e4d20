import { eventSchema } from '@contract/events';
import { streamEventsRoute } from '@contract/routes/events';
import { type HttpHandler, HttpResponse } from 'msw';
import { mock } from '@/testing/mock-http';
import type { PortalEvent } from '../types';

export interface MockStream {
  signal: AbortSignal;
  send: (event: PortalEvent) => void;
  end: () => void;
}

/** Each stream that is opened is added to `streams`, and has no events until `send` is called. */
export const liveHandlers = (streams: MockStream[] = []): HttpHandler[] => [
  mock(streamEventsRoute, ({ request }) => {
    const body = new ReadableStream({
      start(controller) {
        const write = (text: string): void => controller.enqueue(new TextEncoder().encode(`${text}\n\n`));
        write(': open');
        streams.push({
          signal: request.signal,
          send: (event) => write(`data: ${JSON.stringify(eventSchema.parse(event))}`),
          end: () => controller.close(),
        });
      },
    });
    return new HttpResponse(body, { headers: { 'content-type': 'text/event-stream' } });
  }),
];
