import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { toUnicode } from '@contract/dns/idn';
import { absoluteName } from '@contract/dns/names';
import { ListPage } from '@/components/layout/list-page';
import { RowLink } from '@/components/lists/cells';
import type { Column } from '@/components/lists/data-table';
import { Panels } from '@/components/overlays/panels';
import { Badge } from '@/components/status/badge';
import { EmptyState } from '@/components/status/empty-state';
import { useZoneScope } from '@/lib/query/scope';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useFindings } from '../hooks/use-findings';
import type { Finding } from '../types';
import { FindingDetail } from './finding-detail';
import { MissingPtrsButton } from './missing-ptrs-button';
import { PANELS } from './panels';

const RepairPanel = lazyPart(() => import('./repair-panel'));

export function HealthPage(): ReactNode {
  const scope = useZoneScope();
  const columns: Column<Finding & { id: string }>[] = [
    {
      header: 'Severity',
      width: '5rem',
      cell: ({ severity }) =>
        severity === 'error' ? <Badge tone="bad">Error</Badge> : <Badge tone="warn">Warning</Badge>,
    },
    {
      header: 'Record',
      cell: ({ name, type }) => (
        <RowLink
          to="/orgs/$org/projects/$project/zones/$zone/records"
          params={scope}
          search={{ type, search: absoluteName(name, scope.zone) }}
        >
          <span className="data">
            {toUnicode(name)} {type}
          </span>
        </RowLink>
      ),
    },
  ];

  return (
    <ListPage
      title="Findings"
      within={scope.zone}
      underTabs
      useList={useFindings}
      columns={columns}
      detail={(finding) => <FindingDetail {...finding} />}
      actions={<MissingPtrsButton />}
      empty={
        <EmptyState icon={CircleCheck} title="No problems found">
          Targets, delegations, SPF, DKIM, DMARC and PTR records are checked against the records in the portal.
        </EmptyState>
      }
    >
      <Panels
        panels={PANELS}
        render={{ repair: (close, subzone) => <RepairPanel subzone={subzone} onClose={close} /> }}
      />
    </ListPage>
  );
}
