import type { Approval } from '../../../context';
import type { SetKey } from '../../../contract/dns/record-sets';
import type { ZoneRow } from '../../../db/tables/zones';
import { decide } from './decide';
import { resourceOfZone } from './enter';
import type { Grant } from './grants';

/** Whether the caller's policies exempt every one of these record sets from review. */
export const skipsReview = (grants: Grant[], zone: ZoneRow, sets: SetKey[] = []): boolean =>
  sets.length > 0 &&
  sets.every((set) => decide(grants, 'records.write', resourceOfZone(zone), set).some(({ skipReview }) => skipReview));

/** The rule of `requireReview`, for a caller who has no approval. */
export const NO_APPROVAL: Approval = { covers: ({ requireReview }) => !requireReview };

/** For the portal's own work, and for working out what a change request would do. */
export const FULL_APPROVAL: Approval = { covers: () => true };

/** Lets through the edits that the caller's policies exempt from review. */
export const exemptionsOf = (grants: Grant[]): Approval => ({
  covers: (zone, sets) => !zone.requireReview || skipsReview(grants, zone, sets),
});
