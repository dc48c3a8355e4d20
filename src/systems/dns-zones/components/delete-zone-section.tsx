import { compact } from 'es-toolkit';
import { type ReactNode, useState } from 'react';
import { toUnicode } from '@contract/dns/idn';
import { KEPT_DAYS } from '@contract/zones';
import { Button } from '@/components/controls/button';
import { Checkbox } from '@/components/form/inputs';
import { Section } from '@/components/layout/section';
import { Boundary } from '@/components/status/boundary';
import { lacks } from '@/lib/permissions';
import { lazyPart } from '@/lib/ui/lazy-part';
import { plural } from '@/lib/ui/plural';
import { useCurrentZone } from '../contexts/current-zone';
import { useParentZone } from '../hooks/use-zones';

const DeleteZoneDialog = lazyPart(() => import('./delete-zone-dialog'));

export function DeleteZoneSection(): ReactNode {
  const zone = useCurrentZone();
  const parent = useParentZone();
  const [isAsking, setIsAsking] = useState(false);
  const [wantsToMove, setWantsToMove] = useState(true);
  const moveRecords = wantsToMove && parent.mayMoveRecords;
  const records = zone.recordCount === null ? 'records' : plural(zone.recordCount, 'record');
  const consequences = [
    moveRecords
      ? `Its records move into ${toUnicode(parent.name ?? '')} and keep answering. Its policies are deleted.`
      : `Its ${records} and its policies are deleted too, and the zone stops answering immediately.`,
    parent.name && `Its delegation is removed from ${toUnicode(parent.name)}.`,
    `It can be recovered for ${KEPT_DAYS} days, ${zone.dnssec ? 'with its DNSSEC keys but ' : ''}without the policies.`,
    zone.unmanaged.length > 0 && 'Its unmanaged records are deleted permanently.',
  ];

  const consequence = compact(consequences).join(' ');
  return (
    <Section
      title="Delete this zone"
      description={consequence}
      action={
        <Button className="text-bad" denied={lacks(zone, 'zones.delete')} onClick={() => setIsAsking(true)}>
          Delete zone
        </Button>
      }
    >
      {parent.mayMoveRecords && (
        <Checkbox
          label={`Move its records back into ${toUnicode(parent.name ?? '')}`}
          value={wantsToMove}
          onChange={setWantsToMove}
        />
      )}
      <Boundary>
        {isAsking && (
          <DeleteZoneDialog
            name={toUnicode(zone.name)}
            consequence={consequence}
            moveRecords={moveRecords}
            onClose={() => setIsAsking(false)}
          />
        )}
      </Boundary>
    </Section>
  );
}
