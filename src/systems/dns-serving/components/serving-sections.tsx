import type { ReactNode } from 'react';
import { TryButton } from '@/components/controls/try-button';
import { Facts, Section } from '@/components/layout/section';
import { PanelButton, Panels } from '@/components/overlays/panels';
import { Notice } from '@/components/status/notice';
import { lacks } from '@/lib/permissions';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useCurrentZone } from '@/systems/dns-zones';
import { useDelegation } from '../hooks/use-serving';
import { DriftSection } from './drift-section';
import { PANELS } from './panels';
import { SigningSection } from './signing-section';

const DriftPanel = lazyPart(() => import('./drift-panel'));

const SwitchCheckPanel = lazyPart(() => import('./switch-check-panel'));

function DelegationSection(): ReactNode {
  const { delegation, check } = useDelegation();
  return (
    <Section
      title="Delegation"
      description="Checks that the domain is delegated to this zone’s nameservers."
      action={<TryButton onPress={check}>Check the delegation</TryButton>}
    >
      {delegation && (
        <Notice tone={delegation.state === 'delegated' ? 'good' : 'warn'} title={delegation.message}>
          <Facts facts={{ Expected: delegation.expected.join('\n'), Found: delegation.found.join('\n') }} />
        </Notice>
      )}
    </Section>
  );
}

function SwitchCheckSection(): ReactNode {
  return (
    <Section
      title="Check before switching"
      description="Before you change the delegation, find the records that the old nameserver answers differently."
      action={
        <PanelButton panel={PANELS.switchCheck} denied={lacks(useCurrentZone(), 'records.write')}>
          Compare with the old nameserver
        </PanelButton>
      }
    />
  );
}

/** The delegation, switching, DNSSEC and drift sections of a zone's settings page. */
export const ServingSections = (): ReactNode => (
  <>
    <DelegationSection />
    <SwitchCheckSection />
    <SigningSection />
    <DriftSection />
    <Panels
      panels={PANELS}
      render={{
        drift: (close) => <DriftPanel onClose={close} />,
        switchCheck: (close) => <SwitchCheckPanel onClose={close} />,
      }}
    />
  </>
);
