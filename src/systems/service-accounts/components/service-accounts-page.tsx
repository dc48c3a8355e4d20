import { Bot } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { Line, PanelLink, timeColumn } from '@/components/cells';
import type { Column } from '@/components/data-table';
import { EmptyState } from '@/components/empty-state';
import { ListPage, NewButton } from '@/components/list-page';
import { actionsColumn } from '@/components/row-actions';
import { lacks } from '@/lib/permissions';
import { plural } from '@/lib/plural';
import { useCurrentOrganization } from '@/systems/organizations';
import { useServiceAccountActions, useServiceAccounts } from '../hooks/use-service-accounts';
import type { ServiceAccount } from '../types';

const AccountPanel = lazy(() => import('./account-panel'));
const TokensPanel = lazy(() => import('./tokens-panel'));

export function ServiceAccountsPage(): ReactNode {
  const organization = useCurrentOrganization();
  const { remove } = useServiceAccountActions();
  const denied = lacks(organization, 'iam.write');

  const columns: Column<ServiceAccount>[] = [
    {
      header: 'Service account',
      cell: ({ id, name }) => (
        <PanelLink panel="tokens" id={id}>
          {name}
        </PanelLink>
      ),
    },
    { header: 'Description', narrow: 'hidden', cell: ({ description }) => <Line muted>{description}</Line> },
    { header: 'Tokens', width: '4rem', cell: ({ tokenCount }) => tokenCount },
    timeColumn('Last used', ({ lastUsedAt }) => lastUsedAt),
    actionsColumn((account) => ({
      name: account.name,
      editId: account.id,
      denied,
      remove: {
        name: account.name,
        description: `Its policies and its ${plural(account.tokenCount, 'token')} go with it.`,
        onConfirm: () => remove(account),
      },
    })),
  ];

  return (
    <ListPage
      title="Service accounts"
      within={organization.displayName}
      useList={useServiceAccounts}
      columns={columns}
      actions={<NewButton denied={denied}>New service account</NewButton>}
      panels={{
        new: (close) => <AccountPanel onClose={close} />,
        edit: (close, id) => <AccountPanel id={id} onClose={close} />,
        tokens: (close, id) => <TokensPanel id={id} denied={denied} onClose={close} />,
      }}
      empty={
        <EmptyState
          icon={Bot}
          title="No service accounts yet"
          actions={<NewButton denied={denied}>Create a service account</NewButton>}
        >
          Scripts sign in as one, with a token. For certificates, a zone’s Access tab sets one up in a single step.
        </EmptyState>
      }
    />
  );
}
