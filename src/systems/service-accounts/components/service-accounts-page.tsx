import { Bot } from 'lucide-react';
import type { ReactNode } from 'react';
import { ListPage } from '@/components/layout/list-page';
import { Line, PanelLink, timeColumn } from '@/components/lists/cells';
import type { Column } from '@/components/lists/data-table';
import { actionsColumn } from '@/components/lists/row-actions';
import { NewButton, Panels } from '@/components/overlays/panels';
import { Badge } from '@/components/status/badge';
import { EmptyState } from '@/components/status/empty-state';
import { lacks } from '@/lib/permissions';
import { lazyPart } from '@/lib/ui/lazy-part';
import { plural } from '@/lib/ui/plural';
import { useCurrentOrganization } from '@/systems/organizations';
import { useDeleteServiceAccount } from '../hooks/use-delete-service-account';
import { useServiceAccounts } from '../hooks/use-service-accounts';
import type { ServiceAccount } from '../types';
import { PANELS } from './panels';

const ServiceAccountPanel = lazyPart(() => import('./service-account-panel'));
const TokensPanel = lazyPart(() => import('./tokens-panel'));

export function ServiceAccountsPage(): ReactNode {
  const organization = useCurrentOrganization();
  const remove = useDeleteServiceAccount();
  const denied = lacks(organization, 'iam.write');

  const columns: Column<ServiceAccount>[] = [
    {
      header: 'Service account',
      cell: ({ id, name, policyExpiresAt }) => (
        <>
          {' '}
          <PanelLink panel={PANELS.tokens} itemId={id}>
            {name}
          </PanelLink>
          {policyExpiresAt && <Badge tone="warn">Policy with expiry</Badge>}
        </>
      ),
    },
    { header: 'Description', narrow: 'hidden', cell: ({ description }) => <Line muted>{description}</Line> },
    { header: 'Tokens', width: '4rem', cell: ({ tokenCount }) => tokenCount },
    timeColumn('Last used', ({ lastUsedAt }) => lastUsedAt),
    actionsColumn((account) => ({
      name: account.name,
      edit: { panel: PANELS.edit, itemId: account.id },
      denied,
      remove: {
        name: account.name,
        description: `The account is removed from all policies, and its ${plural(account.tokenCount, 'token')} will stop working.`,
        onConfirm: () => remove.mutateAsync(account),
      },
    })),
  ];

  return (
    <ListPage
      title="Service accounts"
      within={organization.displayName}
      useList={useServiceAccounts}
      columns={columns}
      actions={
        <NewButton panel={PANELS.new} denied={denied}>
          New service account
        </NewButton>
      }
      empty={
        <EmptyState
          icon={Bot}
          title="No service accounts yet"
          actions={
            <NewButton panel={PANELS.new} denied={denied}>
              Create a service account
            </NewButton>
          }
        >
          Scripts authenticate as a service account, with a token. To create one for certificates in a single step, use
          a zone’s Access tab.
        </EmptyState>
      }
    >
      <Panels
        panels={PANELS}
        render={{
          new: (close) => <ServiceAccountPanel onClose={close} />,
          edit: (close, id) => <ServiceAccountPanel id={id} onClose={close} />,
          tokens: (close, id) => <TokensPanel id={id} denied={denied} onClose={close} />,
        }}
      />
    </ListPage>
  );
}
