import { Link } from '@tanstack/react-router';
import { GitPullRequest } from 'lucide-react';
import type { ReactNode } from 'react';
import { SearchInput } from '@/components/controls/search-input';
import { ListPage, NoMatches } from '@/components/layout/list-page';
import { Line, PanelLink, timeColumn } from '@/components/lists/cells';
import type { Column } from '@/components/lists/data-table';
import { Panels } from '@/components/overlays/panels';
import { useZoneScope } from '@/lib/query/scope';
import { useUrlState } from '@/lib/routing/url-state';
import { lazyPart } from '@/lib/ui/lazy-part';
import { describeSummary } from '@/systems/dns-plans';
import { useHistory } from '../hooks/use-history';
import { historySearchSchema } from '../lib/search-schema';
import { nameSets } from '../lib/wording';
import type { Change } from '../types';
import { PANELS } from './panels';

const ChangePanel = lazyPart(() => import('./change-panel'));
const UndoPanel = lazyPart(() => import('./undo-panel'));

function RequestLink({ id }: { id: string }): ReactNode {
  const { org } = useZoneScope();
  return (
    <Link
      to="/orgs/$org/change-requests/$id"
      params={{ org, id }}
      className="link relative flex h-6 min-w-6 shrink-0 items-center justify-center gap-1 text-xs"
    >
      <GitPullRequest />
      <span className="max-md:sr-only">Change request</span>
    </Link>
  );
}

const COLUMNS: Column<Change & { id: string }>[] = [
  {
    header: 'Change',
    width: '6.5rem',
    narrow: '5rem',
    cell: ({ id }) => <PanelLink panel={PANELS.change} itemId={id}>{`Change ${id}`}</PanelLink>,
  },
  {
    header: 'Message',
    width: '2fr',
    cell: (change) => (
      <>
        <Line data={!change.message}>{change.message || nameSets(change)}</Line>
        {change.changeRequestId && <RequestLink id={change.changeRequestId} />}
      </>
    ),
  },
  { header: 'Record sets', narrow: 'hidden', cell: ({ summary }) => <Line muted>{describeSummary(summary)}</Line> },
  { header: 'By', cell: ({ author }) => <Line>{author.name}</Line> },
  timeColumn('When', ({ createdAt }) => createdAt),
];

export function HistoryPage(): ReactNode {
  const { zone } = useZoneScope();
  const {
    current: { name, namePart },
    replace,
  } = useUrlState(historySearchSchema);
  return (
    <ListPage
      title="History"
      within={zone}
      underTabs
      useList={useHistory}
      columns={COLUMNS}
      filters={
        <SearchInput
          label="Filter by record name"
          value={namePart ?? name}
          onChange={(typed) => replace({ name: undefined, namePart: typed })}
        />
      }
      empty={<NoMatches onClear={() => replace({ name: undefined, namePart: undefined })} />}
    >
      <Panels
        panels={PANELS}
        render={{
          change: (close, id) => <ChangePanel number={Number(id)} name={name} namePart={namePart} onClose={close} />,
          revert: (close, id) => <UndoPanel undo={{ kind: 'revert', number: Number(id) }} onClose={close} />,
          restore: (close, id) => <UndoPanel undo={{ kind: 'restore', number: Number(id) }} onClose={close} />,
        }}
      />
    </ListPage>
  );
}
