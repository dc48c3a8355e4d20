import { ApiError } from '@/lib/api-error';
import { apiUrl } from '@/lib/config';
import { eventSchema } from '../lib/live-schemas';
import type { PortalEvent } from '../types';

class LiveApiError extends ApiError {}

export const liveApi = {
  /**
   * Reads the stream to its end. `onData` is called for all that arrives, heartbeats too. This uses `fetch`, since
   * `EventSource` tells neither why it failed nor that a quiet stream is still alive.
   */
  async listen(replay: number, onData: (events: PortalEvent[]) => void, signal: AbortSignal): Promise<void> {
    const { status, body } = await fetch(apiUrl(`events?replay=${replay}`), {
      credentials: 'include',
      cache: 'no-store',
      signal,
    });
    if (status !== 200 || !body)
      throw new LiveApiError({ status, code: 'NO_STREAM', message: 'The event stream was refused.' });
    const reader = body.getReader();
    const decoder = new TextDecoder();
    let unfinished = '';
    for (let chunk = await reader.read(); !chunk.done && !signal.aborted; chunk = await reader.read()) {
      const lines = (unfinished + decoder.decode(chunk.value, { stream: true })).split('\n');
      unfinished = lines.pop() ?? '';
      onData(lines.flatMap((line) => (line.startsWith('data:') ? [eventSchema.parse(JSON.parse(line.slice(5)))] : [])));
    }
  },
};
