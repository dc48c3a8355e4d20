import { listOrganizationZonesRoute } from '@contract/routes/zones';
import { Link } from '@tanstack/react-router';
import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '@/components/controls/button';
import { Section } from '@/components/layout/section';
import { RowActions } from '@/components/lists/row-actions';
import { ShortList, ShortListRow } from '@/components/lists/short-list';
import { PanelBody, SidePanel } from '@/components/overlays/side-panel';
import { Expiry, RelativeTime } from '@/components/status/relative-time';
import { apiUrl } from '@/lib/config';
import { useOrgScope } from '@/lib/query/scope';
import { useServiceAccount } from '../hooks/use-service-accounts';
import { useCreateToken, useRevokeToken, useTokens } from '../hooks/use-tokens';
import { PolicyExpiryNotice } from './policy-expiry-notice';
import { TokenForm } from './token-form';

interface TokensProps {
  id: string;
  denied?: string;
}

function Tokens({ id, denied }: TokensProps): ReactNode {
  const { org } = useOrgScope();
  const account = useServiceAccount(id);
  const { name } = account;
  const tokens = useTokens(id);
  const [create, revoke] = [useCreateToken(id).mutateAsync, useRevokeToken(id).mutateAsync];
  const [isAdding, setIsAdding] = useState(false);

  if (isAdding)
    return (
      <TokenForm
        sampleUrl={apiUrl(listOrganizationZonesRoute, { org })}
        create={create}
        onClose={() => setIsAdding(false)}
      >
        <PolicyExpiryNotice {...account} />
      </TokenForm>
    );
  return (
    <PanelBody>
      <PolicyExpiryNotice {...account} />
      <Section
        title={name}
        description={
          <>
            Each token can do what{' '}
            <Link to="/orgs/$org/policies" params={{ org }} search={{ search: name }} className="link">
              this account’s policies
            </Link>{' '}
            allow.
          </>
        }
        action={
          <Button variant="primary" icon={Plus} denied={denied} onClick={() => setIsAdding(true)}>
            New token
          </Button>
        }
      >
        <div>
          <ShortList list={tokens} empty="No tokens yet.">
            {(token) => (
              <ShortListRow
                title={token.name}
                note={
                  <>
                    {token.lastUsedAt ? (
                      <>
                        Used <RelativeTime at={token.lastUsedAt} />
                      </>
                    ) : (
                      'Never used'
                    )}{' '}
                    · <Expiry at={token.expiresAt} /> ·{' '}
                    {token.createdBy ? `Created by ${token.createdBy.name}` : 'Creator unknown'}
                  </>
                }
              >
                <RowActions
                  name={token.name}
                  denied={denied}
                  remove={{
                    action: 'Revoke',
                    description: 'Requests that use this token are refused from now on.',
                    onConfirm: () => revoke(token),
                  }}
                />
              </ShortListRow>
            )}
          </ShortList>
        </div>
      </Section>
    </PanelBody>
  );
}

export default function TokensPanel({ onClose, ...account }: TokensProps & { onClose: () => void }): ReactNode {
  return (
    <SidePanel title="Tokens" onClose={onClose}>
      <Tokens {...account} />
    </SidePanel>
  );
}
