import { toUnicode } from '@contract/dns/idn';
import type { ReactNode } from 'react';
import { Button } from '@/components/controls/button';
import { Notice } from '@/components/status/notice';
import { lacks } from '@/lib/permissions';
import { plural } from '@/lib/ui/plural';
import { useCurrentProject } from '@/systems/projects';

const ZONES_NAMED = 5;

interface ZonesOfferProps {
  zones: string[];
  fileName?: string;
  /** The existing zone that the file is being imported into. */
  except?: string;
  onAccept: (zones: string[]) => void;
}

/** Offers to create each zone of a file that has records of several. */
export function ZonesOffer({ zones, fileName = 'This file', except, onAccept }: ZonesOfferProps): ReactNode {
  const denied = lacks(useCurrentProject(), 'zones.write');
  if (zones.length === 0) return null;
  const offered = zones.filter((zone) => zone !== except);
  const isAll = offered.length === zones.length;
  const names = zones.slice(0, ZONES_NAMED).map((zone) => toUnicode(zone));
  return (
    <Notice
      tone="accent"
      title={`${fileName} has records of ${plural(zones.length, 'zone')}`}
      actions={
        <Button denied={denied} onClick={() => onAccept(offered)}>
          {isAll ? `Import as ${plural(offered.length, 'zone')}` : `Import ${plural(offered.length, 'other zone')}`}
        </Button>
      }
    >
      They are {names.join(', ')}
      {zones.length > ZONES_NAMED && ' and others'}. Each zone takes only its own records.
      {!isAll && ' Importing the others leaves this zone as it is.'}
    </Notice>
  );
}
