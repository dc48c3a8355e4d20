import type { Attention } from '@contract/change-requests';
import type { Tone } from '@/components/status/badge';
import { plural } from '@/lib/ui/plural';
import { DRIFT_PANEL } from '@/systems/dns-serving';
import { NAMESERVERS_PANEL } from '@/systems/dns-zones';
import type { ZoneTrouble } from '../types';

interface Trouble {
  label: string;
  tone: Tone;
  /** The zone's tab and panel that show it. */
  tab: 'records' | 'health';
  panel?: string;
  /** Follows the zone's name. */
  describe: (count: number) => string;
  more: string;
}

export const TROUBLES: Record<ZoneTrouble, Trouble> = {
  failed: {
    label: 'Failed',
    tone: 'bad',
    tab: 'records',
    describe: (count) =>
      count > 0 ? `has ${plural(count, 'record set')} that PowerDNS refused` : 'has changes that are not published',
    more: 'Show all zones that failed to publish',
  },
  lagging: {
    label: 'Lagging',
    tone: 'warn',
    tab: 'records',
    panel: NAMESERVERS_PANEL.name,
    describe: (count) => `is out of date on ${plural(count, 'nameserver')}`,
    more: 'Show all zones that lag',
  },
  drifted: {
    label: 'Drifted',
    tone: 'warn',
    tab: 'records',
    panel: DRIFT_PANEL.name,
    describe: (count) => `differs from PowerDNS in ${plural(count, 'record set')}`,
    more: 'Show all zones that drifted',
  },
  unhealthy: {
    label: 'Errors',
    tone: 'bad',
    tab: 'health',
    describe: (count) => `has ${plural(count, 'error')} in its records`,
    more: 'Show all zones with errors',
  },
};

/** Follows the request's message. */
export const ATTENTION_WORDS: Record<Attention, string> = {
  confirm: 'is not confirmed yet, and reverts',
  notReverted: 'was not confirmed, and could not be reverted',
  late: 'missed its time',
  review: 'waits for review',
  ready: 'no longer needs review, and waits to be applied',
  notRaised: 'could not raise its TTLs again',
  conflicted: 'has a conflict',
  rejected: 'was rejected',
};
