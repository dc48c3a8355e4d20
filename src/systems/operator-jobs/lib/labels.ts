import { plural } from '@/lib/ui/plural';
import type { JobKind } from '../types';

export const KIND_LABELS: Record<JobKind, string> = {
  publish: 'Publish a zone',
  'request-step': 'Take a scheduled step',
  'request-conflicts': 'Check requests for conflicts',
  'request-mail': 'Prepare email about a request',
  mail: 'Send email',
  'examine-zone': 'Check a zone’s health',
  'examine-ptrs': 'Check PTR records',
  'compare-zone': 'Check a zone for drift',
  'compare-copy': 'Compare a secondary’s newer copy',
  'republish-outdated': 'Find outdated zones',
  'refresh-aliases': 'Refresh ALIAS addresses',
  'finish-unsigning': 'Finish turning off DNSSEC',
  'set-up-zone': 'Update a zone’s hosting',
  catalog: 'Update the catalog zone',
  'follow-zones': 'Follow recent changes',
  'check-serials': 'Check nameservers’ serials',
  'check-nameservers': 'Check the nameservers',
  purge: 'Remove expired data',
};

/** A length of time, rounded down to its largest unit. */
export function formatSpan(seconds: number): string {
  if (seconds < 60) return `${Math.max(0, Math.floor(seconds))} s`;
  if (seconds < 3600) return `${Math.floor(seconds / 60)} min`;
  return seconds < 86_400 ? `${Math.floor(seconds / 3600)} h` : plural(Math.floor(seconds / 86_400), 'day');
}
