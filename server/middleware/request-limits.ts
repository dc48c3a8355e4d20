import { setTimeout as sleep } from 'node:timers/promises';
import { Mutex } from 'es-toolkit';
import type { MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { LIMITS } from '../contract/dns/limits';
import { REQUEST_LIMITS } from '../contract/proposals';
import { BadRequestError, PayloadTooLargeError } from '../modules/errors';
import { assertModestJson } from './json-size';

const limitTo = (maxSize: number): MiddlewareHandler =>
  bodyLimit({
    maxSize,
    onError() {
      throw new PayloadTooLargeError(`${maxSize / 1024 / 1024} MiB`);
    },
  });

const PAUSE_MS = 100;

/**
 * Parsing and validating a large body blocks the process, and another request needs several turns to finish. So such
 * bodies go one at a time, with a pause before each.
 */
async function waitForTurn(queue: Mutex): Promise<void> {
  await queue.acquire();
  await sleep(PAUSE_MS);
  // The route has validated the body by then, because it waits for no I/O first.
  setImmediate(() => queue.release());
}

export function requestLimits(): MiddlewareHandler {
  const largeBodies = new Mutex();
  const [fileLimit, otherLimit] = [limitTo(LIMITS.fileBytes), limitTo(LIMITS.bodyBytes)];
  const requestLimit = limitTo(REQUEST_LIMITS.bodyBytes);
  return (c, next) => {
    // PostgreSQL rejects text that contains a NUL character, even in a comparison.
    if (c.req.url.includes('%00')) throw new BadRequestError('The URL contains a NUL character.');
    if (c.var.caller && /\/(change-requests(\/[^/]+)?|replacements)$/.test(c.req.path))
      return requestLimit(c, async () => {
        // Hono keeps the text for the route. The other routes' bodies are too small to need this.
        const text = await c.req.text();
        if (text.length > LIMITS.bodyBytes) await waitForTurn(largeBodies);
        assertModestJson(text);
        await next();
      });
    const takesFile = c.var.caller && c.req.method === 'POST' && c.req.path.endsWith('/import');
    return (takesFile ? fileLimit : otherLimit)(c, next);
  };
}
