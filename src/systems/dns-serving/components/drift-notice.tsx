import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/button';
import { Notice } from '@/components/notice';
import { plural } from '@/lib/plural';
import { useZoneScope } from '@/lib/scope';
import { useCurrentZone } from '@/systems/dns-zones';

export function DriftNotice(): ReactNode {
  const { drift } = useCurrentZone();
  const scope = useZoneScope();
  if (!drift?.sets) return null;
  const link = (
    <ButtonLink to="/orgs/$org/projects/$project/zones/$zone/settings" params={scope} search={{ panel: 'drift' }}>
      Show the differences
    </ButtonLink>
  );
  return (
    <div className="gutter pt-3">
      <Notice
        tone="warn"
        title={`PowerDNS answers differently for ${plural(drift.sets, 'record set')}`}
        actions={link}
      />
    </div>
  );
}
