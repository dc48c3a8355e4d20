import { type ReactNode, useMemo } from 'react';
import { toUnicode } from '@contract/dns/idn';
import { formatCount } from '@contract/dns/limits';
import { absoluteName } from '@contract/dns/names';
import { ShowMore } from '@/components/lists/show-more';
import { TableCard } from '@/components/lists/table-card';
import { Notice } from '@/components/status/notice';
import { countOf } from '../lib/plans';
import { describeSummary } from '../lib/wording';
import type { Plan } from '../types';
import { DiffTable } from './diff-table';
import { FindingsNotice } from './findings-notice';
import { PtrNotice } from './ptr-notice';

const ZONES_PER_STEP = 20;

/** What a plan does besides its records: its warnings, the findings that it adds, and its PTR records. */
export function PlanNotes({ plan: { changes, warnings, ptr } }: { plan: Plan }): ReactNode {
  const findings = changes.flatMap(({ zone, findings: own }) =>
    changes.length > 1 ? own.map((finding) => ({ ...finding, name: absoluteName(finding.name, zone) })) : own,
  );
  return (
    <>
      {warnings.map((warning) => (
        <Notice key={warning} tone="warn" title={warning} />
      ))}
      <FindingsNotice findings={findings} />
      <PtrNotice ptr={ptr} />
    </>
  );
}

/** A table for each zone that a plan changes. `except` is a zone whose changes the page already shows. */
export function PlanTables({ plan: { changes }, except }: { plan: Plan; except?: string }): ReactNode {
  const shown = useMemo(() => changes.filter(({ zone }) => zone !== except), [changes, except]);
  return (
    <ShowMore items={shown} step={ZONES_PER_STEP} noun="zones">
      {({ zone, summary, diff }) => (
        <TableCard
          key={zone}
          heading={
            <h3 className="font-semibold wrap-anywhere">
              In {toUnicode(zone)}{' '}
              <span className="font-normal text-muted">
                {describeSummary(summary)}
                {countOf(summary) > diff.length && `. ${formatCount(diff.length)} of these are listed.`}
              </span>
            </h3>
          }
        >
          {diff.length > 0 && <DiffTable label={`Changes in ${toUnicode(zone)}`} list={{ items: diff }} />}
        </TableCard>
      )}
    </ShowMore>
  );
}
