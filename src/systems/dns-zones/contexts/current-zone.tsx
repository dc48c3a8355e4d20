import type { ReactNode } from 'react';
import { createRequiredContext } from '@/lib/required-context';
import type { ZoneScope } from '@/lib/scope';
import { useZone } from '../hooks/use-zones';
import type { Zone } from '../types';

const [ZoneContext, useCurrentZone] = createRequiredContext<Zone>('ZoneProvider');

export { useCurrentZone };

export function ZoneProvider({ children, ...scope }: ZoneScope & { children: ReactNode }): ReactNode {
  return <ZoneContext value={useZone(scope)}>{children}</ZoneContext>;
}
