import type { HttpHandler } from 'msw';
import { setId } from '@contract/dns/record-sets';
import { editRecordsRoute } from '@contract/routes/changes';
import { listRecordsRoute } from '@contract/routes/records';
import { withPlan } from '@/systems/dns-plans/mocks';
import { failure, mock, page } from '@/testing/mock-http';
import { compareSets } from '../lib/edits';
import type { ChangeResult, RecordSet, SetData } from '../types';
import { authoritySets, type MockRecords } from './fixtures';

export const setsOf = (records: MockRecords, zone: string): RecordSet[] => (records[zone] ??= authoritySets(zone));

/** Writes sets without validating them, and returns the resulting change. */
export function writeSets(records: MockRecords, zone: string, sets: SetData[], dryRun = false): ChangeResult {
  const current = new Map(setsOf(records, zone).map((set) => [setId(set), set]));
  const version = Math.max(...[...current.values()].map((set) => set.version)) + 1;
  const diff = sets.map((set) => ({
    name: set.name,
    type: set.type,
    before: current.get(setId(set)) ?? null,
    after: set.values.length > 0 ? set : null,
  }));
  const added = diff.filter(({ before }) => !before).length;
  const removed = diff.filter(({ after }) => !after).length;
  const summary = { added, removed, changed: diff.length - added - removed };
  if (dryRun) return { number: null, version: null, createdAt: null, summary, diff };

  for (const set of sets) current.set(setId(set), { ...set, version });
  records[zone] = [...current.values()].filter(({ values }) => values.length > 0);
  return { number: version, version, createdAt: new Date().toISOString(), summary, diff };
}

export function recordHandlers(records: MockRecords): HttpHandler[] {
  return [
    mock(listRecordsRoute, ({ params, query }) => {
      const matches = setsOf(records, params.zone).filter(
        ({ name, type }) => (query.name ?? name) === name && (query.type ?? type) === type,
      );
      return page(query, matches.toSorted(compareSets));
    }),
    mock(editRecordsRoute, ({ params, query, body }) => {
      const { zone } = params;
      const { edits } = body;
      const stale = edits.flatMap((edit, index) => {
        const version = setsOf(records, zone).find((set) => setId(set) === setId(edit))?.version ?? null;
        return version === edit.baseVersion
          ? []
          : [{ field: `edits.${index}.baseVersion`, message: `${setId(edit)} was changed since you loaded it.` }];
      });
      if (stale[0]) return failure('CONFLICT', stale[0].message, stale);
      const sets = edits.map(({ ttl = 0, comment = '', values = [], name, type }) => ({
        name,
        type,
        ttl,
        values,
        comment,
      }));
      return withPlan(zone, writeSets(records, zone, sets, query.dryRun));
    }),
  ];
}
