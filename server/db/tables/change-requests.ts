import { sql } from 'drizzle-orm';
import { bigint, boolean, index, integer, jsonb, pgTable, primaryKey, text, unique, uuid } from 'drizzle-orm/pg-core';
import type { Actor } from '../../contract/activity';
import type { EntryKind, LowerTtl, RequestState } from '../../contract/change-requests';
import type { SetDiff } from '../../contract/changes';
import type { Finding } from '../../contract/findings';
import type { Operation } from '../../contract/proposals';
import type { UseDiff } from '../../contract/template-uses';
import { createdAt, id, keyText, moment } from '../columns';
import { organizationId } from './organizations';

export const changeRequests = pgTable(
  'change_requests',
  {
    id: id(),
    position: bigint('position', { mode: 'number' }).generatedByDefaultAsIdentity(),
    organizationId: organizationId(),
    state: text('state').$type<RequestState>().notNull(),
    revision: integer('revision').notNull().default(1),
    message: text('message').notNull(),
    operation: jsonb('operation').$type<Operation>(),
    author: jsonb('author').$type<Actor>().notNull(),
    /** The request stops working if the token that made it is revoked. */
    authorTokenId: uuid('author_token_id'),
    /** The people who wrote or updated it, themselves or through a token. None of them can approve it. */
    authorPeople: text('author_people').array().notNull(),
    applyAt: moment('apply_at'),
    confirmWithin: integer('confirm_within'),
    lowerTtl: jsonb('lower_ttl').$type<LowerTtl>(),
    lowerAt: moment('lower_at'),
    loweredAt: moment('lowered_at'),
    /** Whether the record sets now have the TTL of `lowerTtl`, and not their own. */
    hasLowTtls: boolean('has_low_ttls').notNull().default(false),
    appliedAt: moment('applied_at'),
    /** The request ID that its changes have in the zones' histories. */
    appliedBy: text('applied_by'),
    confirmBy: moment('confirm_by'),
    confirmedAt: moment('confirmed_at'),
    raisedAt: moment('raised_at'),
    /** When the portal next has to act on it. */
    dueAt: moment('due_at'),
    isLate: boolean('is_late').notNull().default(false),
    emergencyReason: text('emergency_reason'),
    problem: text('problem'),
    reverts: uuid('reverts'),
    revertedBy: uuid('reverted_by'),
    idempotencyKey: text('idempotency_key'),
    requestDigest: text('request_digest'),
    createdAt: createdAt(),
    updatedAt: moment('updated_at').notNull().defaultNow(),
  },
  (table) => [
    index('change_requests_organization').on(table.organizationId, table.position),
    index('change_requests_due')
      .on(table.dueAt)
      .where(sql`due_at is not null`),
    index('change_requests_waiting')
      .on(table.organizationId)
      .where(sql`state in ('open', 'scheduled')`),
    unique('change_requests_idempotency').on(table.organizationId, table.idempotencyKey),
  ],
);
export type RequestRow = typeof changeRequests.$inferSelect;

// oxlint-disable-next-line typescript/explicit-function-return-type -- as in db/columns.ts
const changeRequestId = () =>
  uuid('change_request_id')
    .notNull()
    .references(() => changeRequests.id, { onDelete: 'cascade' });

export interface RequestedEdit extends SetDiff {
  /** It merges with other people's changes to the record set. Otherwise any such change is a conflict. */
  merges?: boolean;
  /** The request that it reverts had lowered the TTL in `before`, and is due to raise it to this. */
  raisedTtl?: number;
}

/** A request's part in one zone. It outlives the zone, because a request must not apply in only some of its zones. */
export const requestParts = pgTable(
  'change_request_parts',
  {
    changeRequestId: changeRequestId(),
    zoneName: keyText('zone_name').notNull(),
    zoneId: uuid('zone_id').notNull(),
    /** Decides who sees the part if the zone does not exist. */
    projectId: uuid('project_id').notNull(),
    /** The zone's revision when the edits were last compared with it. */
    zoneRevision: bigint('zone_revision', { mode: 'number' }).notNull(),
    diff: jsonb('diff').$type<RequestedEdit[]>().notNull(),
    /** What the portal writes as a result of the operation, or of edits to another zone. */
    effects: jsonb('effects').$type<SetDiff[]>().notNull(),
    templateUses: jsonb('template_uses').$type<UseDiff[]>().notNull().default([]),
    /** The operation concerns the zone as a whole. */
    isWholeZone: boolean('is_whole_zone').notNull(),
    findings: jsonb('findings').$type<Finding[]>().notNull(),
    /** The author's policy lets these edits skip review. */
    skipsReview: boolean('skips_review').notNull(),
    /** A user's ID. */
    approvedBy: text('approved_by'),
  },
  (table) => [primaryKey({ columns: [table.changeRequestId, table.zoneName] })],
);
export type PartRow = typeof requestParts.$inferSelect;

export const requestEntries = pgTable(
  'change_request_entries',
  {
    id: bigint('id', { mode: 'number' }).primaryKey().generatedByDefaultAsIdentity(),
    changeRequestId: changeRequestId(),
    kind: text('kind').$type<EntryKind>().notNull(),
    actor: jsonb('actor').$type<Actor>().notNull(),
    comment: text('comment').notNull(),
    createdAt: createdAt(),
  },
  (table) => [index('change_request_entries_request').on(table.changeRequestId)],
);
