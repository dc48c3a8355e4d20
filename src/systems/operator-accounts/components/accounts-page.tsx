import { Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { ListPage } from '@/components/layout/list-page';
import { Line, PanelLink, timeColumn } from '@/components/lists/cells';
import type { Column } from '@/components/lists/data-table';
import { Panels } from '@/components/overlays/panels';
import { EmptyState } from '@/components/status/empty-state';
import { defineItemPanel } from '@/lib/routing/panels';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useAccounts } from '../hooks/use-accounts';
import type { OperatorAccount } from '../types';
import { AccountBadges, signInMethods } from './account-status';

const PANELS = { account: defineItemPanel('account') };

const AccountPanel = lazyPart(() => import('./account-panel'));

const COLUMNS: Column<OperatorAccount>[] = [
  {
    header: 'Email',
    width: '1.5fr',
    cell: ({ id, email }) => (
      <PanelLink panel={PANELS.account} itemId={id}>
        {email}
      </PanelLink>
    ),
  },
  { header: 'Name', narrow: 'hidden', cell: ({ name }) => <Line muted>{name}</Line> },
  { header: 'Status', narrow: '5.5rem', cell: (account) => <AccountBadges account={account} /> },
  {
    header: 'Signs in with',
    width: '1.5fr',
    narrow: 'hidden',
    cell: (account) => <Line muted>{signInMethods(account)}</Line>,
  },
  timeColumn('Last sign-in', ({ lastSignInAt }) => lastSignInAt),
];

export function AccountsPage(): ReactNode {
  return (
    <ListPage
      title="Accounts"
      within="Operator"
      useList={useAccounts}
      columns={COLUMNS}
      empty={<EmptyState icon={Users} title="No accounts yet" />}
    >
      <Panels panels={PANELS} render={{ account: (close, id) => <AccountPanel id={id} onClose={close} /> }} />
    </ListPage>
  );
}
