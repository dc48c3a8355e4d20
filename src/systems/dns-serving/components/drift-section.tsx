import { lazy, type ReactNode } from 'react';
import { PanelButton, Panels } from '@/components/list-page';
import { RelativeTime } from '@/components/relative-time';
import { Section } from '@/components/section';
import { UnmanagedList } from '@/components/unmanaged-list';
import { lacks } from '@/lib/permissions';
import { plural } from '@/lib/plural';
import { useCurrentZone } from '@/systems/dns-zones';

const DriftPanel = lazy(() => import('./drift-panel'));

export function DriftSection(): ReactNode {
  const zone = useCurrentZone();
  const { drift, unmanaged } = zone;
  const outcome = drift && (
    <>
      Compared <RelativeTime at={drift.comparedAt} />:{' '}
      {drift.sets === 0 ? 'no difference' : plural(drift.sets, 'difference')}.
    </>
  );
  return (
    <Section
      title="Changes made on PowerDNS"
      description={outcome ?? 'Someone with its master key can edit the zone behind the portal’s back.'}
      action={
        <PanelButton panel="drift" denied={lacks(zone, 'records.write')}>
          Compare now
        </PanelButton>
      }
    >
      <UnmanagedList sets={unmanaged} />
      <Panels panels={{ drift: (close) => <DriftPanel onClose={close} /> }} />
    </Section>
  );
}
