import { eventSchema } from '@contract/events';
import { streamEventsRoute } from '@contract/routes/events';
import { ApiError, UNREACHABLE } from '@/lib/api/api-error';
import { apiUrl } from '@/lib/config';
import type { PortalEvent } from '../types';

export class LiveApiError extends ApiError {
  override name = 'LiveApiError';
}

const UNREADABLE = {
  status: 200,
  code: 'UNEXPECTED_REPLY',
  message: 'The API sent an event that the portal cannot read.',
};

function parseEvents(lines: string[]): PortalEvent[] {
  try {
    return lines.flatMap((line) => (line.startsWith('data:') ? [eventSchema.parse(JSON.parse(line.slice(5)))] : []));
  } catch (cause) {
    throw new LiveApiError(UNREADABLE, { cause });
  }
}

export const liveApi = {
  /**
   * Reads the event stream until it ends. `onData` is called whenever anything arrives, heartbeats included. This uses
   * `fetch`, because `EventSource` reports neither why it failed nor that a quiet stream is still open.
   */
  async listen(replay: number, onData: (events: PortalEvent[]) => void, signal: AbortSignal): Promise<void> {
    function throwUnreachable(cause: unknown): never {
      throw signal.aborted ? cause : new LiveApiError(UNREACHABLE, { cause });
    }
    const { status, body, headers } = await fetch(`${apiUrl(streamEventsRoute, {})}?replay=${replay}`, {
      credentials: 'include',
      cache: 'no-store',
      signal,
    }).catch(throwUnreachable);
    if (status !== 200 || !body) {
      const requestId = headers.get('x-request-id') ?? undefined;
      throw new LiveApiError({ status, requestId, code: 'NO_STREAM', message: 'The event stream was refused.' });
    }
    const reader = body.getReader();
    const decoder = new TextDecoder();
    let unfinished = '';
    for (;;) {
      const { done, value } = await reader.read().catch(throwUnreachable);
      if (done || signal.aborted) return;
      const lines = (unfinished + decoder.decode(value, { stream: true })).split('\n');
      unfinished = lines.pop() ?? '';
      onData(parseEvents(lines));
    }
  },
};
