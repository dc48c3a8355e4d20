import { listRecordsRoute } from '@contract/routes/records';
import type { ReactNode } from 'react';
import { Copyable } from '@/components/controls/copy-button';
import { SidePanel } from '@/components/overlays/side-panel';
import { apiOrigin, apiUrl } from '@/lib/config';
import { useZoneScope } from '@/lib/query/scope';
import { useCreateDynamicDnsToken } from '../hooks/use-tokens';
import type { DynamicDnsToken } from '../types';
import { TokenForm } from './token-form';

/** The API ignores the user name, but clients require one. */
const USER = 'token';

function settingsFor({ token, hostname }: DynamicDnsToken): Record<string, ReactNode> {
  const { protocol, host } = new URL(apiOrigin());
  const ddclient = [
    'protocol=dyndns2',
    'use=web',
    `ssl=${protocol === 'https:' ? 'yes' : 'no'}`,
    `server=${host}`,
    `login=${USER}`,
    `password=${token}`,
    hostname,
  ];
  return {
    'For ddclient': <Copyable text={ddclient.join('\n')} label="the settings" />,
    'For a router': (
      <>
        <Copyable text={`${protocol}//${USER}:${token}@${host}/nic/update?hostname=${hostname}`} label="the URL" />
        <p>
          This sets the address that the request comes from. If the router has separate fields, choose DynDNS, enter any
          user name, and use the token as the password.
        </p>
      </>
    ),
  };
}

export default function DynamicDnsTokenPanel({ onClose }: { onClose: () => void }): ReactNode {
  const { zone } = useZoneScope();
  const create = useCreateDynamicDnsToken().mutateAsync;
  return (
    <SidePanel title="A token for dynamic DNS" onClose={onClose}>
      <TokenForm
        hostnameHint={`For example, home for home.${zone}, or @ for ${zone} itself.`}
        sampleUrl={apiUrl(listRecordsRoute, { zone })}
        usage={settingsFor}
        create={({ hostname = '', ...token }) => create({ ...token, hostname })}
        onClose={onClose}
      >
        <p>
          This creates a service account that can see and change only the A and AAAA records of one host name, and a
          token for it. A router or ddclient uses the token to keep the address up to date.
        </p>
      </TokenForm>
    </SidePanel>
  );
}
