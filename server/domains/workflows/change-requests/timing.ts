import { compact } from 'es-toolkit';
import {
  DEFAULT_RAISE_AFTER_SECONDS,
  LATE_AFTER_SECONDS,
  type NewRequest,
  type RequestStep,
} from '../../../contract/change-requests';
import type { SetDiff } from '../../../contract/changes';
import type { SetContent } from '../../../contract/dns/record-sets';
import { dateOrNull, isoOrNull } from '../../../db/rows';
import type { RequestRow } from '../../../db/tables/change-requests';
import { ValidationError } from '../../../modules/errors';

/** The columns that an author chooses. */
export type Schedule = Pick<RequestRow, 'applyAt' | 'confirmWithin' | 'lowerTtl' | 'lowerAt'>;

type Timed = Schedule &
  Partial<
    Pick<
      RequestRow,
      'state' | 'isLate' | 'loweredAt' | 'hasLowTtls' | 'appliedAt' | 'confirmBy' | 'confirmedAt' | 'raisedAt'
    >
  >;

/** Time for the lowered TTLs to reach the secondaries. */
const MARGIN_SECONDS = 60;

export const after = (time: Date, seconds: number): Date => new Date(time.getTime() + seconds * 1000);

export const isDue = (time: Date | null): boolean => time !== null && time.getTime() <= Date.now();

export const isVeryLate = ({ applyAt }: Schedule): boolean =>
  applyAt !== null && isDue(after(applyAt, LATE_AFTER_SECONDS));

/** The TTLs are lowered so early that every cached copy with an old TTL expires before the switch. */
export function scheduleOf(
  input: Pick<NewRequest, 'applyAt' | 'confirmWithin' | 'lowerTtl'>,
  diff: SetDiff[],
): Schedule {
  const schedule = {
    applyAt: dateOrNull(input.applyAt),
    confirmWithin: input.confirmWithin ?? null,
    lowerTtl: input.lowerTtl ?? null,
  };
  const longest = Math.max(0, ...diff.map(({ before }) => before?.ttl ?? 0));
  if (!schedule.applyAt || !schedule.lowerTtl || longest <= schedule.lowerTtl.to) return { ...schedule, lowerAt: null };
  const lowerAt = after(schedule.applyAt, -longest - MARGIN_SECONDS);
  if (!isDue(lowerAt)) return { ...schedule, lowerAt };
  const minutes = Math.ceil((longest + MARGIN_SECONDS) / 60);
  const message = `Resolvers may cache these records for ${longest} s. To lower the TTLs first, choose a time more than ${minutes} minutes from now.`;
  throw new ValidationError([{ field: 'applyAt', message }], message);
}

export const withLowTtl = ({ lowerTtl }: Schedule, content: SetContent | null): SetContent | null =>
  content && lowerTtl ? { ...content, ttl: Math.min(content.ttl, lowerTtl.to) } : content;

function raiseAt({ lowerTtl, confirmWithin, confirmedAt }: Timed, switchAt: Date): Date {
  const wait = lowerTtl?.raiseAfter ?? DEFAULT_RAISE_AFTER_SECONDS;
  return after(switchAt, confirmedAt ? wait : Math.max(wait, confirmWithin ?? 0));
}

export function nextDue(request: Timed): Date | null {
  const { state, isLate, loweredAt, lowerAt, applyAt, appliedAt, confirmBy, hasLowTtls } = request;
  if (state === 'scheduled') return isLate ? null : (!loweredAt && lowerAt) || applyAt;
  if (state !== 'applied' || !appliedAt) return null;
  return confirmBy ?? (hasLowTtls ? raiseAt(request, appliedAt) : null);
}

const stepOf = (step: RequestStep['step'], at: Date, doneAt?: Date | null): RequestStep => ({
  step,
  at: at.toISOString(),
  doneAt: isoOrNull(doneAt ?? null),
});

export function timelineOf(request: Timed): RequestStep[] {
  const { applyAt, appliedAt, lowerAt, confirmWithin, lowerTtl } = request;
  if (!applyAt && !confirmWithin) return [];
  const switchAt = appliedAt ?? applyAt ?? new Date();
  return compact([
    lowerAt && stepOf('lower', lowerAt, request.loweredAt),
    stepOf('apply', applyAt ?? switchAt, appliedAt),
    confirmWithin && stepOf('confirm', after(switchAt, confirmWithin), request.confirmedAt),
    lowerTtl && stepOf('raise', raiseAt(request, switchAt), request.raisedAt),
  ]);
}
