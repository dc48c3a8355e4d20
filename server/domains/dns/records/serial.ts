import type { HostedZone } from '../../../db/zone-queries';

const RANGE = 2 ** 32;

/** Serials wrap around (RFC 1982). */
export const isAhead = (serial: number, other: number): boolean =>
  serial !== other && (serial - other + RANGE) % RANGE < RANGE / 2;

const YEAR_2000 = 946_684_800;
/** Several changes within a second push a Unix-time serial a little into the future. */
const MOST_AHEAD = 365 * 86_400;

/**
 * Adds one, or uses the current time if that is higher. A serial that is a Unix time stays one. Any other becomes
 * `YYYYMMDD00`, because a zone that moves here from another provider most likely had a date-based serial.
 */
export function nextSerial(
  { serial, hasEpochSerial }: Pick<HostedZone, 'serial' | 'hasEpochSerial'>,
  now: Date = new Date(),
): number {
  const seconds = Math.floor(now.getTime() / 1000);
  const isUnixTime = hasEpochSerial || (serial > YEAR_2000 && serial < seconds + MOST_AHEAD);
  const today = Number(now.toISOString().slice(0, 10).replaceAll('-', '')) * 100;
  return Math.max(serial + 1, isUnixTime ? seconds : today) % RANGE;
}
