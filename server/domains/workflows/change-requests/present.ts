import { and, desc, eq, sql } from 'drizzle-orm';
import { pick, sumBy } from 'es-toolkit';
import type { Call } from '../../../context';
import {
  type ChangeRequest,
  REQUEST_ACTIONS,
  type RequestPart,
  type RequestSummary,
} from '../../../contract/change-requests';
import type { SetDiff } from '../../../contract/changes';
import { sameSet, setId } from '../../../contract/dns/record-sets';
import { isoOrNull } from '../../../db/rows';
import { requestEntries } from '../../../db/tables/change-requests';
import { changes } from '../../../db/tables/records';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import { type Access, may } from '../../core/access/enter';
import { IS_PUBLISHED } from '../../dns/outbox/queue';
import { contentOf, summarize } from '../../dns/records/diff';
import { loadSetsInZones } from '../../dns/records/sets';
import { isConflicted } from './rebase';
import { accessToPart, attentionOf, lacksApproval, needsReview, RULES, setsOf } from './rights';
import { type RequestWithParts, secondRevertRefusal, type ZonePart } from './store';
import { timelineOf, withLowTtl } from './timing';

/** The parts, cut down to what the caller may read. */
export function readableParts(access: Access, parts: ZonePart[]): ZonePart[] {
  return parts.flatMap((part) => {
    const inZone = accessToPart(access, part);
    if (may(inZone, 'records.read')) return [part];
    const mayRead = (set: SetDiff): boolean => may(inZone, 'records.read', set);
    const readable = { ...part, diff: part.diff.filter(mayRead), effects: part.effects.filter(mayRead), findings: [] };
    return setsOf(readable).length > 0 ? [readable] : [];
  });
}

const sizeOf = (parts: ZonePart[]): number => parts.length + sumBy(parts, (part) => setsOf(part).length);

export const presentPart = (part: ZonePart): RequestPart => ({
  name: part.zoneName,
  project: part.project,
  diff: setsOf(part).map((entry) => pick(entry, ['name', 'type', 'before', 'after'])),
  findings: part.findings,
  needsReview: needsReview(part),
  isApproved: part.approvedBy !== null,
  change: null,
});

export function presentSummary(access: Access, { request, parts }: RequestWithParts): RequestSummary {
  const readable = readableParts(access, parts);
  const seesAll = sizeOf(readable) === sizeOf(parts);
  return {
    ...pick(request, ['id', 'message', 'state', 'author', 'isLate', 'emergencyReason']),
    summary: summarize(readable.flatMap(setsOf)),
    zoneCount: readable.length,
    firstZones: readable.slice(0, 3).map(({ zoneName }) => zoneName),
    applyAt: isoOrNull(request.applyAt),
    confirmBy: isoOrNull(request.confirmBy),
    attention: attentionOf(request, parts.some(lacksApproval)),
    // The problem names zones and record sets.
    problem:
      request.problem && !seesAll
        ? 'There is a problem. Someone who may read the whole request can see it.'
        : request.problem,
    createdAt: request.createdAt.toISOString(),
    updatedAt: request.updatedAt.toISOString(),
  };
}

/** Adds what the author needs in order to update a request: each record set's version, and its content if that has changed. */
async function withPresentState(
  { db }: Call,
  { request }: RequestWithParts,
  parts: ZonePart[],
): Promise<RequestPart[]> {
  const setsIn = await loadSetsInZones(
    db,
    parts.map(({ zoneId, diff }) => ({ zoneId, keys: diff })),
  );
  return parts.map((part) => {
    const diff = part.diff.map((entry) => {
      const now = setsIn(part.zoneId).get(setId(entry)) ?? null;
      const expected = request.hasLowTtls ? withLowTtl(request, entry.before) : entry.before;
      const isSame = sameSet(entry.type, expected, now);
      return {
        ...pick(entry, ['name', 'type', 'before', 'after']),
        baseVersion: now?.version ?? null,
        ...(!isSame && {
          // The low TTL is this request's own doing.
          changedTo: now && {
            ...contentOf(now),
            ttl: now.ttl === expected?.ttl ? (entry.before?.ttl ?? now.ttl) : now.ttl,
          },
          isConflicted: isConflicted(request, entry, withLowTtl(request, entry.after), now),
        }),
      };
    });
    return { ...presentPart(part), diff: [...diff, ...part.effects] };
  });
}

/** Links each part to the change that applied it, and not to those that lowered or raised its TTLs. */
async function withChanges({ db }: Call, { request }: RequestWithParts, parts: ZonePart[]): Promise<RequestPart[]> {
  const made = await db
    .select({ zone: zones.name, number: changes.number })
    .from(changes)
    .innerJoin(zones, eq(zones.id, changes.zoneId))
    .where(and(eq(changes.changeRequestId, request.id), eq(changes.requestId, request.appliedBy ?? '')))
    .orderBy(desc(changes.number));
  const numbers = new Map(made.map(({ zone, number }) => [zone, number]));
  return parts.map((part) => ({ ...presentPart(part), change: numbers.get(part.zoneName) ?? null }));
}

export async function presentRequest(call: Call, access: Access, stored: RequestWithParts): Promise<ChangeRequest> {
  const { db, caller, services } = call;
  const { request, parts } = stored;
  const { operation } = request;
  const readable = readableParts(access, parts);
  const hasHiddenParts = sizeOf(readable) < sizeOf(parts);
  const entries = await db
    .select()
    .from(requestEntries)
    .where(eq(requestEntries.changeRequestId, request.id))
    .orderBy(requestEntries.id);
  const secondRevert = await secondRevertRefusal(db, request);
  const names = readable.map(({ zoneName }) => zoneName);
  const isPending = and(
    sql`${zones.name} = any(${sql.param(names)}::text[])`,
    eq(zones.organizationId, request.organizationId),
    NOT_DELETED,
    sql`not (${IS_PUBLISHED})`,
  );
  return {
    ...presentSummary(access, stored),
    ...pick(request, ['revision', 'confirmWithin', 'lowerTtl', 'reverts', 'revertedBy']),
    // A template's variables may be secrets.
    operation:
      hasHiddenParts && operation?.kind === 'createZone' ? pick(operation, ['kind', 'project', 'zone']) : operation,
    zones: await (RULES.update.fits(request, parts) ? withPresentState : withChanges)(call, stored, readable),
    hasHiddenParts,
    timeline: timelineOf(request),
    entries: entries.map((entry) => ({
      ...pick(entry, ['kind', 'actor', 'comment']),
      createdAt: entry.createdAt.toISOString(),
    })),
    published:
      request.appliedAt && services.nameserver.isConnected ? names.length - (await db.$count(zones, isPending)) : null,
    actions: [...REQUEST_ACTIONS, 'update' as const]
      .filter((action) => RULES[action].fits(request, parts))
      .map((action) => ({
        action,
        refusal: RULES[action].refusal(stored, caller, access)?.message ?? (action === 'revert' ? secondRevert : null),
      })),
  };
}
