import type { ReactNode } from 'react';
import { Boundary } from '@/components/status/boundary';
import { lazyPart } from '@/lib/ui/lazy-part';

const FirstZoneForm = lazyPart(() => import('./first-zone-form'));

export const FirstZone = ({ org }: { org?: string }): ReactNode => (
  <Boundary>
    <FirstZoneForm org={org} />
  </Boundary>
);
