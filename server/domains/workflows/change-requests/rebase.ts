import { type Merged, mergeSet } from '../../../contract/dns/merge';
import { sameSet, type SetContent, setId } from '../../../contract/dns/record-sets';
import type { ZoneEdits } from '../../../contract/proposals';
import type { UseDiff } from '../../../contract/template-uses';
import type { RequestedEdit, RequestRow } from '../../../db/tables/change-requests';
import { ValidationError } from '../../../modules/errors';
import { forEachInTurns } from '../../../modules/turns';
import { Draft } from '../../dns/plans/draft';
import type { Plan, ZoneChange } from '../../dns/plans/plan';
import { editOf } from '../../dns/plans/review';
import { desiredSet, planChange } from '../../dns/records/diff';
import type { RequestWithParts } from './store';
import { withLowTtl } from './timing';

/* A request's edits were made against the zones as they were. These functions fit them to the zones as they are. */

export const hasEdits = ({ diff, templateUses }: Pick<ZoneChange, 'diff' | 'templateUses'>): boolean =>
  diff.length > 0 || Boolean(templateUses?.length);

/** What a step wants a record set to become. */
type WantedContent = (edit: RequestedEdit) => SetContent | null;

/** Merges what a step wants with what others have done since the request last wrote the record set, or was made. */
export function rebaseEdit(
  request: RequestRow,
  edit: RequestedEdit,
  wanted: SetContent | null,
  now: SetContent | null,
): Merged {
  const left = request.state === 'applied' ? edit.after : edit.before;
  const expected = request.hasLowTtls ? withLowTtl(request, left) : left;
  // The portal's own raising of a TTL is nobody's change.
  const base = expected && now && now.ttl === edit.raisedTtl ? { ...expected, ttl: now.ttl } : expected;
  return mergeSet(edit.type, { base, mine: wanted, theirs: now });
}

/** Whether someone else's change keeps an edit from applying. */
export function isConflicted(
  request: RequestRow,
  edit: RequestedEdit,
  wanted: SetContent | null,
  now: SetContent | null,
): boolean {
  const replacesWholeSet = request.state !== 'applied' && !edit.merges && !request.reverts;
  return replacesWholeSet
    ? !sameSet(edit.type, request.hasLowTtls ? withLowTtl(request, edit.before) : edit.before, now)
    : rebaseEdit(request, edit, wanted, now).conflicts.length > 0;
}

export interface Rewrite {
  target: WantedContent;
  message?: string;
  templateUses?: (uses: UseDiff[]) => UseDiff[];
  /** Decides which record sets are left out. By default, those with a conflict. */
  isBlocked?: typeof isConflicted;
}

/** Locks a request's zones, and plans to rewrite its record sets. Returns a problem for each one that is left out. */
export async function planRewrite(
  draft: Draft,
  { request, parts }: RequestWithParts,
  { target, message = '', templateUses, isBlocked = isConflicted }: Rewrite,
): Promise<string[]> {
  const edited = parts.filter(hasEdits);
  if (edited.length === 0) return [];
  const locked = await draft.lockWithRelatives(
    request.organizationId,
    edited.map(({ zoneName }) => zoneName),
  );
  const problems: string[] = [];
  const present = edited.flatMap((part) => {
    const zone = locked.get(part.zoneName);
    if (zone?.id === part.zoneId) return [{ zone, part, keys: part.diff }];
    problems.push(`The zone ${part.zoneName} was deleted.`);
    return [];
  });
  const setsIn = await draft.setsInZones(present);

  await forEachInTurns(present, ({ zone, part }) => {
    const current = setsIn(zone);
    const wanted = part.diff.flatMap((edit) => {
      const now = current.get(setId(edit)) ?? null;
      if (!isBlocked(request, edit, target(edit), now))
        return [desiredSet(edit, rebaseEdit(request, edit, target(edit), now).content)];
      problems.push(`Someone has changed ${setId(edit)} in ${zone.name}.`);
      return [];
    });
    try {
      const diff = planChange(zone, current, wanted, () => false);
      draft.add({ zone, cause: 'edit', message, diff, templateUses: templateUses?.(part.templateUses) });
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error;
      problems.push(`In ${zone.name}: ${error.message}`);
    }
  });
  return problems;
}

export const describeProblems = (problems: string[]): string =>
  problems.slice(0, 3).join(' ') + (problems.length > 3 ? ` There are ${problems.length - 3} more conflicts.` : '');

/** A plan's own edits, as a request would ask for them. */
export const editsOf = ({ changes }: Plan): ZoneEdits[] =>
  changes.map(({ zone, diff, templateUses }) => ({
    name: zone.name,
    edits: diff.map((entry) => editOf(entry)),
    templateUses,
  }));
