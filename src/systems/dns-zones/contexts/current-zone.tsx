import type { ReactNode } from 'react';
import type { ZoneScope } from '@/lib/query/scope';
import { createRequiredContext } from '@/lib/ui/required-context';
import { useFollowZone } from '../hooks/use-follow-zone';
import { useZone } from '../hooks/use-zones';
import type { Zone } from '../types';

const [ZoneContext, useCurrentZone] = createRequiredContext<Zone>('ZoneProvider');

export { useCurrentZone };

export function ZoneProvider({ children, ...scope }: ZoneScope & { children: ReactNode }): ReactNode {
  const zone = useZone(scope);
  useFollowZone(zone, scope);
  // A zone that is deleted and created again has another ID. No open form or panel may outlive the old one.
  return (
    <ZoneContext key={zone.id} value={zone}>
      {children}
    </ZoneContext>
  );
}
