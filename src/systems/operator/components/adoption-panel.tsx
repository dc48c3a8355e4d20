import { type ReactNode, useState } from 'react';
import { Button } from '@/components/controls/button';
import { Checkbox, Select } from '@/components/form/inputs';
import { Section } from '@/components/layout/section';
import { PanelBody, PanelFooter, SidePanel } from '@/components/overlays/side-panel';
import { Badge } from '@/components/status/badge';
import { FailureNotice } from '@/components/status/failure';
import { Progress } from '@/components/status/progress';
import { type PagedList, useAllItems } from '@/lib/query/paging';
import { plural } from '@/lib/ui/plural';
import { UnmanagedList } from '@/systems/dns-zones';
import { useOrganizationChoices } from '@/systems/organizations';
import { useProjectsOf } from '@/systems/projects';
import { useAdoptionViewModel } from '../hooks/use-adoption-view-model';
import { useNameserver } from '../hooks/use-operator';
import type { Outcome } from '../stores/adoption';

interface ChoiceProps {
  label: string;
  value: string;
  disabled: boolean;
  onChange: (value: string) => void;
}

function Choice({
  list,
  ...select
}: ChoiceProps & { list: PagedList<{ name: string; displayName: string }> }): ReactNode {
  const choices = useAllItems(list).map(({ name, displayName }) => ({ value: name, label: displayName }));
  return <Select {...select} options={[{ value: '', label: 'Choose…' }, ...choices]} />;
}

const ProjectChoice = ({ org, ...select }: ChoiceProps & { org: string }): ReactNode => (
  <Choice {...select} list={useProjectsOf({ org })} />
);

function ZoneOutcome({ zone, adopted, error, isDone }: Outcome & { isDone: boolean }): ReactNode {
  const description =
    adopted &&
    `${plural(adopted.recordCount, 'record')} · serial ${adopted.serial}${adopted.dnssec ? ' · signed, and keeps its keys' : ''}`;
  return (
    <Section
      title={zone}
      description={description}
      action={adopted && <Badge tone={isDone ? 'good' : 'accent'}>{isDone ? 'Adopted' : 'Ready'}</Badge>}
    >
      {adopted ? <UnmanagedList sets={adopted.unmanaged} /> : <FailureNotice error={error} />}
    </Section>
  );
}

export default function AdoptionPanel({ zones, onClose }: { zones: string[]; onClose: () => void }): ReactNode {
  const [into, setInto] = useState({ organization: '', project: '' });
  const [joinCatalog, setJoinCatalog] = useState(false);
  const organizations = useOrganizationChoices();
  const { step, outcomes, total, preview, adopt } = useAdoptionViewModel(zones, {
    ...into,
    joinCatalog: joinCatalog || undefined,
  });
  const hasSecondaries = useNameserver().servers.length > 1;
  const isBusy = step === 'previewing' || step === 'adopting';
  const ready = outcomes.filter(({ adopted }) => adopted).length;
  const disabled = step !== 'choosing';

  return (
    <SidePanel title="Adopt zones" onClose={onClose}>
      <PanelBody>
        <p className="text-muted">
          The zones’ records and comments are copied into one of your projects. Their DNS answers, serials and DNSSEC
          keys do not change.
        </p>
        <Choice
          label="Organization"
          list={organizations}
          disabled={disabled}
          value={into.organization}
          onChange={(organization) => setInto({ organization, project: '' })}
        />
        {into.organization && (
          <ProjectChoice
            label="Project"
            org={into.organization}
            disabled={disabled}
            value={into.project}
            onChange={(project) => setInto({ ...into, project })}
          />
        )}
        {hasSecondaries && !disabled && (
          <Checkbox
            label="Have the portal’s secondaries follow these zones"
            value={joinCatalog}
            onChange={setJoinCatalog}
          />
        )}
        {isBusy && (
          <Progress
            label={`${step === 'adopting' ? 'Adopting' : 'Reading'} zone ${outcomes.length + 1} of ${total}…`}
            fraction={outcomes.length / total}
          />
        )}
        {outcomes.map((outcome) => (
          <ZoneOutcome key={outcome.zone} {...outcome} isDone={step === 'adopting' || step === 'done'} />
        ))}
      </PanelBody>
      <PanelFooter>
        <Button onClick={onClose}>{step === 'done' ? 'Done' : 'Cancel'}</Button>
        {(step === 'choosing' || step === 'previewing') && (
          <Button
            variant="primary"
            busy={isBusy}
            denied={
              zones.length === 0 ? 'Select some zones first.' : into.project ? undefined : 'Choose a project first.'
            }
            onClick={() => void preview()}
          >
            Preview
          </Button>
        )}
        {(step === 'previewed' || step === 'adopting') && (
          <Button
            variant="primary"
            busy={isBusy}
            denied={ready === 0 && !isBusy ? 'None of these zones can be adopted.' : undefined}
            onClick={() => void adopt()}
          >
            Adopt {plural(isBusy ? total : ready, 'zone')}
          </Button>
        )}
      </PanelFooter>
    </SidePanel>
  );
}
