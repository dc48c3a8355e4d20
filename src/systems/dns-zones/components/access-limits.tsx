import { toUnicode } from '@contract/dns/idn';
import type { ReactNode } from 'react';
import { useCurrentZone } from '../contexts/current-zone';
import type { Zone } from '../types';

function describe({ names, types, permissions }: Zone['limits'][number]): string {
  const verbs = [
    'see',
    permissions.includes('records.write') && 'change',
    permissions.includes('records.approve') && 'approve changes to',
  ];
  const may = new Intl.ListFormat('en-GB').format(verbs.filter((verb) => verb !== false));
  const records = types ? `${types.join(', ')} records` : 'records';
  return `You can ${may} the ${records}${names ? ` named ${names.map(toUnicode).join(', ')}` : ''}.`;
}

/** Tells a member whose access is limited which records are theirs. */
export default function AccessLimits(): ReactNode {
  const { limits, limited } = useCurrentZone();
  return (
    <p className="gutter pb-3 text-muted wrap-anywhere">
      {limits.map(describe).join(' ')}{' '}
      {limited.includes('records.read') ? 'Other records are not shown.' : 'You can also see all other records.'}
    </p>
  );
}
