import { duration } from '@contract/dns/fields/numbers';
import { setId } from '@contract/dns/record-sets';
import { DESCRIPTIONS } from '@contract/dns/record-types';
import { valueToInputs } from '@contract/dns/record-values';
import { formatTtl } from '@contract/dns/ttl';
import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/controls/button';
import { Copyable } from '@/components/controls/copy-button';
import { Facts, Section } from '@/components/layout/section';
import { Boundary } from '@/components/status/boundary';
import { FormSkeleton } from '@/components/status/skeleton';
import { lacks } from '@/lib/permissions';
import { useZoneScope } from '@/lib/query/scope';
import { useUrlState } from '@/lib/routing/url-state';
import { useCurrentZone } from '@/systems/dns-zones';
import { useRecordSet } from '../hooks/use-records';
import { NAMESERVERS, SOA } from '../lib/authority-keys';
import { recordsSearchSchema } from '../lib/search-schema';
import type { SetKey } from '../types';
import { RecordPanels } from './record-panels';

function EditButton({ editing, label }: { editing: SetKey; label: string }): ReactNode {
  const { push } = useUrlState(recordsSearchSchema);
  return (
    <Button
      icon={Pencil}
      aria-label={label}
      denied={lacks(useCurrentZone(), 'records.write')}
      onClick={() => push({ record: setId(editing) })}
    >
      Edit
    </Button>
  );
}

function Nameservers(): ReactNode {
  const set = useRecordSet(useZoneScope(), NAMESERVERS);
  return (
    set && (
      <Section
        title="Nameservers"
        description="Give these to the domain’s registrar."
        action={<EditButton editing={NAMESERVERS} label="Edit the nameservers" />}
      >
        <div>
          {set.values.map((value) => (
            <Copyable key={value} text={value.slice(0, -1)} label={value} />
          ))}
        </div>
      </Section>
    )
  );
}

function StartOfAuthority(): ReactNode {
  const [value] = useRecordSet(useZoneScope(), SOA)?.values ?? [];
  if (!value) return null;
  const inputs = valueToInputs('SOA', value);
  const parts = value.split(' ');
  const facts = DESCRIPTIONS.SOA.fields.map(({ label, kind }, index): [string, ReactNode] => [
    label,
    <code key={label} className="data">
      {kind === duration ? formatTtl(Number(parts[index])) : inputs[index]}
    </code>,
  ]);
  return (
    <Section
      title="Start of authority"
      description="The zone’s contact and timers."
      action={<EditButton editing={SOA} label="Edit the SOA" />}
    >
      <Facts facts={Object.fromEntries(facts)} />
    </Section>
  );
}

/** The two sets that every zone has, for its settings page. */
export function AuthoritySections(): ReactNode {
  return (
    <Boundary fallback={<FormSkeleton />}>
      <Nameservers />
      <StartOfAuthority />
      <RecordPanels />
    </Boundary>
  );
}
