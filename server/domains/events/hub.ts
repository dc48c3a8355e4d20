import type { Database } from '../../db/database';
import { type Notice, noticeSchema } from './announce';

export interface Subscriber {
  take(notice: Notice): void;
  end(): void;
}

export interface EventHub {
  /** Returns what ends the subscription. */
  subscribe(subscriber: Subscriber): () => void;
  /** Ends every stream. Clients reconnect, and ask again for what they may have missed. */
  endAll(): void;
}

/** Hands the database's notifications to this process's streams. */
export async function startEventHub(database: Database): Promise<EventHub> {
  const subscribers = new Set<Subscriber>();
  const endAll = (): void => subscribers.forEach((subscriber) => subscriber.end());

  await database.listen((payload) => {
    // A newer copy of the API may send what this one does not know.
    const notice = noticeSchema.safeParse(JSON.parse(payload)).data;
    if (notice) for (const subscriber of subscribers) subscriber.take(notice);
  }, endAll);

  return {
    endAll,
    subscribe(subscriber) {
      subscribers.add(subscriber);
      return () => subscribers.delete(subscriber);
    },
  };
}
