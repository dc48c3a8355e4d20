import type { ReactNode } from 'react';
import { TryButton } from '@/components/controls/try-button';
import { Section } from '@/components/layout/section';
import { ShortListRow } from '@/components/lists/short-list';
import { ShowMore } from '@/components/lists/show-more';
import { ConfirmButton } from '@/components/overlays/confirm';
import { Notice } from '@/components/status/notice';
import { useNameserver } from '../hooks/use-operator';
import { useDecideOnCopy, useJoinCatalog, useReleaseCatalog } from '../hooks/use-secondaries';
import type { SecondaryCopy } from '../types';

const ROWS_PER_STEP = 5;

function CopyRow({ zone, address, isKnown }: SecondaryCopy): ReactNode {
  const decide = useDecideOnCopy().mutateAsync;
  const take = {
    title: `Take back ${zone}?`,
    description: isKnown
      ? 'The secondary’s records become a change in the zone’s history, which its members can undo.'
      : 'The zone is put on PowerDNS, where you can adopt it. If it was signed, its keys are lost, so remove its DS record at the registrar first.',
    action: 'Take back',
    onConfirm: () => decide({ zone, action: 'take' }),
  };
  const discard = {
    title: `Discard the copy of ${zone}?`,
    description: isKnown
      ? 'The secondaries get the zone as the portal has it. Their newer records are lost.'
      : 'The secondaries drop the zone, and it stops answering. It cannot be recovered.',
    action: 'Discard',
    name: zone,
    onConfirm: () => decide({ zone, action: 'discard' }),
  };
  return (
    <ShortListRow title={zone} note={isKnown ? `Newer on ${address}` : `Only on ${address}`}>
      <div className="flex shrink-0 gap-2">
        <ConfirmButton aria-label={`Discard ${zone}`} confirm={discard}>
          Discard
        </ConfirmButton>
        <ConfirmButton aria-label={`Take back ${zone}`} confirm={take}>
          Take back
        </ConfirmButton>
      </div>
    </ShortListRow>
  );
}

/** What only the secondaries have, after a restore. */
export function SecondaryCopies(): ReactNode {
  const { copies, isCatalogHeld } = useNameserver();
  const release = useReleaseCatalog().mutateAsync;
  const publish = {
    title: 'Publish the catalog?',
    description: 'The secondaries drop every zone that was created after the backup.',
    action: 'Publish',
    onConfirm: () => release(),
  };
  return (
    <>
      {isCatalogHeld && (
        <Notice
          tone="warn"
          title="The catalog waits, so that the secondaries keep their zones"
          actions={<ConfirmButton confirm={publish}>Publish it anyway</ConfirmButton>}
        >
          The portal was restored from a backup, and a secondary has not let it transfer its catalog. Give each
          secondary its configuration from “Set up a secondary”. Until then, they learn of no new or deleted zone.
        </Notice>
      )}
      {copies.length > 0 && (
        <Section
          title="The secondaries have newer data"
          description="These may be the last copies, so they stay as they are until you decide."
        >
          <div>
            <ShowMore items={copies} step={ROWS_PER_STEP} noun="zones">
              {(copy) => <CopyRow key={copy.zone} {...copy} />}
            </ShowMore>
          </div>
        </Section>
      )}
    </>
  );
}

export function OutsideCatalog(): ReactNode {
  const { outsideCatalog } = useNameserver();
  const join = useJoinCatalog().mutateAsync;
  if (outsideCatalog.length === 0) return null;
  return (
    <Section
      title="Adopted zones that the secondaries do not follow"
      description="A zone that joins the catalog also keeps the secondaries and keys that it has."
      action={<TryButton onPress={() => join(undefined)}>Add all to the catalog</TryButton>}
    >
      <div>
        <ShowMore items={outsideCatalog} step={ROWS_PER_STEP} noun="zones">
          {(zone) => (
            <ShortListRow key={zone} title={zone} note={null}>
              <TryButton aria-label={`Add ${zone} to the catalog`} onPress={() => join(zone)}>
                Add
              </TryButton>
            </ShortListRow>
          )}
        </ShowMore>
      </div>
    </Section>
  );
}
