import { xor } from 'es-toolkit';
import { CircleCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { ListPage } from '@/components/layout/list-page';
import { PageHeader } from '@/components/layout/page';
import { Section } from '@/components/layout/section';
import { Line } from '@/components/lists/cells';
import type { Column } from '@/components/lists/data-table';
import { PanelButton, Panels } from '@/components/overlays/panels';
import { EmptyState } from '@/components/status/empty-state';
import { Notice } from '@/components/status/notice';
import { RelativeTime } from '@/components/status/relative-time';
import { definePanel } from '@/lib/routing/panels';
import { lazyPart } from '@/lib/ui/lazy-part';
import { plural } from '@/lib/ui/plural';
import { useForeignZones, useNameserver } from '../hooks/use-operator';
import type { ForeignZone } from '../types';
import { OutsideCatalog, SecondaryCopies } from './secondary-sections';
import { ServerList } from './server-list';

const AdoptionPanel = lazyPart(() => import('./adoption-panel'));
const BacklogPanel = lazyPart(() => import('./backlog-panel'));
const SecondaryPanel = lazyPart(() => import('./secondary-panel'));

const PANELS = { secondary: definePanel('secondary'), backlog: definePanel('backlog') };
const ADOPTION_PANELS = { adopt: definePanel('adopt') };
const TONES = { up: 'good', down: 'bad', unconnected: 'warn' } as const;

function State(): ReactNode {
  const { state, version, error, backlog } = useNameserver();
  const title = {
    up: `PowerDNS ${version} is up`,
    down: error ?? 'PowerDNS is down',
    unconnected: 'No PowerDNS is connected',
  }[state];
  return (
    <Notice tone={TONES[state]} title={title} actions={<PanelButton panel={PANELS.backlog}>Backlog</PanelButton>}>
      {backlog.oldest ? (
        <>
          {plural(backlog.jobs, 'change')} in {plural(backlog.zones, 'zone')} not yet published, the oldest from{' '}
          <RelativeTime at={backlog.oldest} />.
        </>
      ) : (
        'Everything is published.'
      )}
    </Notice>
  );
}

function Servers(): ReactNode {
  const { servers, problems } = useNameserver();
  if (servers.length === 0) return null;
  const hasSecondaries = servers.length > 1;
  return (
    <Section
      title="Nameservers"
      description={
        !hasSecondaries && 'A domain needs a second nameserver. Set SECONDARIES to its address, and restart the portal.'
      }
      action={
        <PanelButton panel={PANELS.secondary} denied={hasSecondaries ? undefined : 'Set SECONDARIES first.'}>
          Set up a secondary
        </PanelButton>
      }
    >
      {problems.map((problem) => (
        <Notice key={problem} tone="bad" title={problem} />
      ))}
      <ServerList servers={servers} />
    </Section>
  );
}

function UnownedZones(): ReactNode {
  const [selected, setSelected] = useState<string[]>([]);
  const columns: Column<ForeignZone>[] = [
    {
      header: 'Zone',
      width: '2fr',
      cell: ({ id }) => (
        <>
          <input
            type="checkbox"
            aria-label={`Select ${id}`}
            checked={selected.includes(id)}
            onChange={() => setSelected(xor(selected, [id]))}
          />
          <Line data>{id}</Line>
        </>
      ),
    },
    { header: 'Kind', width: '5rem', cell: ({ kind }) => kind },
    { header: 'Account', narrow: 'hidden', cell: ({ account }) => <Line muted>{account}</Line> },
    {
      header: 'Serial',
      width: '7rem',
      narrow: 'hidden',
      cell: ({ serial }) => (
        <Line data muted>
          {String(serial)}
        </Line>
      ),
    },
  ];
  const clearSelectionAnd = (close: () => void) => (): void => {
    setSelected([]);
    close();
  };

  return (
    <>
      <h2 className="gutter pt-4 font-semibold">Zones on PowerDNS that the portal does not own</h2>
      <ListPage
        title="Unowned zones"
        within="Nameserver"
        underTabs
        useList={useForeignZones}
        columns={columns}
        actions={
          <PanelButton
            panel={ADOPTION_PANELS.adopt}
            variant="primary"
            denied={selected.length === 0 ? 'Select some zones first.' : undefined}
          >
            Adopt {selected.length > 0 ? plural(selected.length, 'zone') : 'zones'}
          </PanelButton>
        }
        empty={<EmptyState icon={CircleCheck} title="There is nothing to adopt" />}
      >
        <Panels
          panels={ADOPTION_PANELS}
          render={{ adopt: (close) => <AdoptionPanel zones={selected} onClose={clearSelectionAnd(close)} /> }}
        />
      </ListPage>
    </>
  );
}

export function OperatorPage(): ReactNode {
  const { state } = useNameserver();
  return (
    <>
      <PageHeader title="Nameserver" />
      <div className="gutter space-y-4 pt-3">
        <State />
        <SecondaryCopies />
        <Servers />
        <OutsideCatalog />
      </div>
      {state === 'up' && <UnownedZones />}
      <Panels
        panels={PANELS}
        render={{
          secondary: (close) => <SecondaryPanel onClose={close} />,
          backlog: (close) => <BacklogPanel onClose={close} />,
        }}
      />
    </>
  );
}
