import type { ReactNode } from 'react';
import { Boundary } from '@/components/status/boundary';
import { lazyPart } from '@/lib/ui/lazy-part';
import type { ProposalPanelProps } from './proposal-panel';

const Panel = lazyPart(() => import('./proposal-panel'));

/** Previews a proposal, asks for its message and timing, creates the change request and opens it. */
export const ProposalPanel = (props: ProposalPanelProps): ReactNode => (
  <Boundary>
    <Panel {...props} />
  </Boundary>
);
