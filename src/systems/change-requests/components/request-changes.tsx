import { Link } from '@tanstack/react-router';
import { compact, sumBy } from 'es-toolkit';
import { memo, type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { toUnicode } from '@contract/dns/idn';
import { isReverseZone } from '@contract/dns/name-order';
import { setId } from '@contract/dns/record-sets';
import { ShowMore } from '@/components/lists/show-more';
import { TableCard } from '@/components/lists/table-card';
import { Badge } from '@/components/status/badge';
import { Notice } from '@/components/status/notice';
import { useOrgScope } from '@/lib/query/scope';
import { plural } from '@/lib/ui/plural';
import { describeSummary, DiffTable, FindingsNotice } from '@/systems/dns-plans';
import { describeOperation } from '../lib/wording';
import type { Operation, RequestDiff, RequestPart, Summary } from '../types';
import { ChangedSince } from './changed-since';
import { ListFilter } from './list-filter';

const ZONES_PER_STEP = 20;
const NOTES_PER_STEP = 10;

const hasChanged = ({ changedTo }: RequestDiff): boolean => changedTo !== undefined;

const urgencyOf = ({ diff, findings }: RequestPart): number => (diff.some(hasChanged) ? 2 : Math.sign(findings.length));

/** PTR records usually only follow the edits in the other zones. */
const reverseLast = ({ name }: RequestPart): number => Number(isReverseZone(name));

const ZoneChanges = memo(function ZoneChanges({ part, isClosed }: { part: RequestPart; isClosed: boolean }): ReactNode {
  const { org } = useOrgScope();
  const { name, project, diff, findings, needsReview, isApproved, change } = part;
  const changed = diff.filter(hasChanged);
  const heading = (
    <>
      <h3 className="data min-w-0 font-medium wrap-anywhere">{toUnicode(name)}</h3>
      <span className="mr-auto min-w-0 text-muted wrap-anywhere">{project}</span>
      {isApproved && needsReview && <Badge tone="good">Approved</Badge>}
      {!isApproved && needsReview && !isClosed && <Badge tone="accent">Needs review</Badge>}
      {change !== null && (
        <Link
          to="/orgs/$org/projects/$project/zones/$zone/history"
          params={{ org, project, zone: name }}
          search={{ panel: 'change', id: String(change) }}
          className="text-accent underline"
        >
          Change {change} in the history
        </Link>
      )}
    </>
  );
  const notes = (
    <>
      {changed.length > 0 && (
        <Notice
          tone={changed.some(({ isConflicted }) => isConflicted) ? 'warn' : 'neutral'}
          title="Changed since the request was made"
        >
          <ShowMore items={changed} step={NOTES_PER_STEP} noun="record sets">
            {(set) => (
              <p key={setId(set)}>
                <code className="data">{toUnicode(setId(set))}</code> <ChangedSince set={set} />
                {!set.isConflicted && ' This request keeps that change.'}
              </p>
            )}
          </ShowMore>
        </Notice>
      )}
      <FindingsNotice findings={findings} />
    </>
  );
  return (
    <TableCard heading={heading} notes={notes}>
      {diff.length > 0 && <DiffTable label={`Changes in ${toUnicode(name)}`} list={{ items: diff }} />}
    </TableCard>
  );
});

interface RequestChangesProps {
  operation?: Operation | null;
  parts: RequestPart[];
  summary: Summary;
  /** The request has applied or ended, so no zone waits for review. */
  isClosed?: boolean;
}

/** What a request does: its operation in words, and each zone's diff and findings. Zones with problems come first. */
export const RequestChanges = memo(function RequestChanges({
  operation,
  parts,
  summary,
  isClosed = false,
}: RequestChangesProps): ReactNode {
  const [typed, setTyped] = useState('');
  const search = useDeferredValue(typed).trim().toLowerCase();
  const matches = useMemo(
    () =>
      parts
        .filter(({ name }) => name.includes(search) || toUnicode(name).includes(search))
        .toSorted((a, b) => urgencyOf(b) - urgencyOf(a) || reverseLast(a) - reverseLast(b)),
    [parts, search],
  );
  const findings = sumBy(parts, (part) => part.findings.length);
  const totals = [
    parts.length > 0 && plural(parts.length, 'zone'),
    describeSummary(summary),
    findings > 0 && plural(findings, 'finding'),
  ];
  return (
    <div className="space-y-3">
      <div className="flex flex-wrap items-baseline gap-x-3">
        <h2 className="font-semibold">Changes</h2>
        <p className="text-muted">{compact(totals).join(' · ')}</p>
      </div>
      {operation && (
        <p className="rounded-lg border bg-sunken px-4 py-3 font-medium wrap-anywhere">
          {describeOperation(operation)}.
        </p>
      )}
      {parts.length > ZONES_PER_STEP && <ListFilter label="Filter by zone" value={typed} onChange={setTyped} />}
      {search && matches.length === 0 && <p className="text-muted">No zone matches.</p>}
      <ShowMore key={search} items={matches} step={ZONES_PER_STEP} noun="zones">
        {(part) => <ZoneChanges key={part.name} part={part} isClosed={isClosed} />}
      </ShowMore>
    </div>
  );
});
