import type { ReactNode } from 'react';
import { Panels } from '@/components/overlays/panels';
import { lazyPart } from '@/lib/ui/lazy-part';
import { NAMESERVERS_PANEL } from '@/systems/dns-zones';

const NameserversPanel = lazyPart(() => import('./nameservers-panel'));

/** The panel that a zone's badge opens, on each of the zone's pages. */
export const ServingPanels = (): ReactNode => (
  <Panels
    panels={{ nameservers: NAMESERVERS_PANEL }}
    render={{ nameservers: (close) => <NameserversPanel onClose={close} /> }}
  />
);
