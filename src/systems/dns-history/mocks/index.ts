import type { HttpHandler } from 'msw';
import { getChangeRoute, listChangesRoute, restoreZoneRoute, revertChangeRoute } from '@contract/routes/history';
import { withPlan } from '@/systems/dns-plans/mocks';
import { daysAgo } from '@/testing/fixtures';
import { mock, notFound, page } from '@/testing/mock-http';
import type { ChangeDetail, SetDiff, UndoResult } from '../types';

const address = (value: string): SetDiff['after'] => ({ ttl: 60, values: [value], comment: '' });

function aChange(number: number, who: string, message: string, diff: SetDiff[]): ChangeDetail {
  const added = diff.filter(({ before }) => !before).length;
  const summary = { added, changed: diff.length - added, removed: 0 };
  return {
    number,
    message,
    diff,
    firstSets: diff.map(({ name, type }) => `${name} ${type}`),
    summary,
    author: { kind: 'user', id: who, name: who },
    requestId: `request-${number}`,
    createdAt: daysAgo(6 - number),
    nextCursor: null,
  };
}

export const changeFixtures = (): ChangeDetail[] => [
  aChange(4, 'engineer', 'Move the API to the new cluster', [
    { name: 'api', type: 'A', before: address('192.0.2.19'), after: address('192.0.2.20') },
  ]),
  aChange(3, 'owner', '', [{ name: 'mail', type: 'A', before: null, after: address('192.0.2.25') }]),
  aChange(2, 'owner', 'Imported a zone file', [{ name: 'api', type: 'A', before: null, after: address('192.0.2.19') }]),
];

export function historyHandlers(changes: ChangeDetail[]): HttpHandler[] {
  /** Always replies with the reverse of the newest change. Only the API computes a real undo. */
  function undo(dryRun: boolean): UndoResult {
    const diff = changes[0]?.diff.map(({ before, after, ...key }) => ({ ...key, before: after, after: before })) ?? [];
    const number = dryRun ? null : changes.length + 2;
    return {
      number,
      version: number,
      createdAt: null,
      summary: { added: 0, changed: diff.length, removed: 0 },
      diff,
      revision: 4,
    };
  }
  return [
    mock(listChangesRoute, ({ query }) => {
      const { name, namePart = '' } = query;
      return page(
        query,
        changes.filter(({ diff }) => diff.some((set) => (name ? set.name === name : set.name.includes(namePart)))),
      );
    }),
    mock(getChangeRoute, ({ params }) => changes.find(({ number }) => String(number) === params.number) ?? notFound()),
    mock(revertChangeRoute, ({ params, query }) => withPlan(params.zone, undo(query.dryRun))),
    mock(restoreZoneRoute, ({ params, query }) => withPlan(params.zone, undo(query.dryRun))),
  ];
}
