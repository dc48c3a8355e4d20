import type { ReactNode } from 'react';
import { Copyable } from '@/components/controls/copy-button';
import { Sections } from '@/components/layout/section';
import { GeneralSection } from '@/components/layout/settings-sections';
import { Boundary } from '@/components/status/boundary';
import { RelativeTime } from '@/components/status/relative-time';
import { lacks } from '@/lib/permissions';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useCurrentZone } from '../contexts/current-zone';
import { AutoPtrSection } from './auto-ptr-section';
import { DeleteZoneSection } from './delete-zone-section';
import { MoveZoneSection } from './move-zone-section';
import { ReviewSection } from './review-section';
import { ZoneTitle } from './zone-header';

const EditZonePanel = lazyPart(() => import('./edit-zone-panel'));

/** `children` are the sections that other systems add. */
export function ZoneSettingsPage({ children }: { children?: ReactNode }): ReactNode {
  const zone = useCurrentZone();
  const { name, description, createdAt, publication } = zone;

  return (
    <Sections>
      <ZoneTitle tab="Settings" />
      <GeneralSection
        facts={{
          Name: <code className="data">{name}</code>,
          Description: description,
          Created: <RelativeTime at={createdAt} />,
          'Test query': publication.localPort && (
            <Copyable text={`dig @127.0.0.1 -p ${publication.localPort} ${name} SOA`} label="the command" />
          ),
        }}
        denied={lacks(zone, 'zones.write')}
        panel={(close) => <EditZonePanel onClose={close} />}
      />
      <ReviewSection />
      <AutoPtrSection />
      {children}
      <MoveZoneSection />
      <Boundary>
        <DeleteZoneSection />
      </Boundary>
    </Sections>
  );
}
