import type { ReactNode } from 'react';
import { PanelBody, SidePanel } from '@/components/overlays/side-panel';
import { Notice } from '@/components/status/notice';
import { useZoneServers } from '../hooks/use-serving';
import { ServerLine } from './server-line';

function Servers(): ReactNode {
  const servers = useZoneServers();
  if (servers.length === 0) return <p className="text-muted">No nameserver is connected.</p>;
  return (
    <>
      <p className="text-muted">Each nameserver was just asked for the zone’s serial.</p>
      <ul aria-label="Nameservers">
        {servers.map((server) => (
          <ServerLine key={server.address} {...server}>
            {server.serial === null ? (
              server.state === 'behind' && 'Does not have the zone'
            ) : (
              <span className="data">Serial {server.serial}</span>
            )}
            {server.likelyCause && <p className="text-warn">{server.likelyCause}</p>}
          </ServerLine>
        ))}
      </ul>
      {servers.some(({ state }) => state !== 'current') && (
        <Notice title="A change normally reaches every nameserver within seconds">
          If one stays behind or does not answer, tell the portal’s operator. The Nameserver page shows them what to
          check.
        </Notice>
      )}
    </>
  );
}

export default function NameserversPanel({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <SidePanel title="Nameservers" onClose={onClose}>
      <PanelBody>
        <Servers />
      </PanelBody>
    </SidePanel>
  );
}
