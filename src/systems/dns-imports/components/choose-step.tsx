import type { ReactNode } from 'react';
import { Button } from '@/components/controls/button';
import { type Option, RadioGroup, TextInput } from '@/components/form/inputs';
import { PanelBody, PanelFooter } from '@/components/overlays/side-panel';
import { Progress } from '@/components/status/progress';
import { ZoneNameHint } from '@/systems/dns-zones';
import type { ImportViewModel } from '../hooks/use-import-view-model';
import { fieldError } from '../lib/import-errors';
import type { Source } from '../stores/import-wizard';
import type { ImportMode } from '../types';
import { ColumnChoices } from './column-choices';
import { FileSource } from './file-source';
import { ImportFailure } from './import-failure';
import { NameserverSource } from './nameserver-source';

const SOURCES: Option<Source['from']>[] = [
  { value: 'file', label: 'A file, or pasted text' },
  { value: 'nameserver', label: 'Pull from a nameserver' },
];

const MODES: Option<ImportMode>[] = [
  { value: 'merge', label: 'Merge', description: 'Replace the record sets that are in the file, and keep the rest.' },
  { value: 'replace', label: 'Replace', description: 'Make the zone match the file: all other records are deleted.' },
];

interface ChooseStepProps {
  wizard: ImportViewModel;
  /** The offer to import the file as several zones. */
  offer: ReactNode;
  onClose: () => void;
}

export function ChooseStep({ wizard, offer, onClose }: ChooseStepProps): ReactNode {
  const { source, step, error, isNew, edit, preview } = wizard;
  const isPull = source.from === 'nameserver';
  const shownFields = [isNew && 'name', source.columns && 'columns', ...(isPull ? ['server', 'tsigKey'] : [])];
  const isShownAtField = shownFields.some((field) => field && fieldError(error, field));

  return (
    <>
      <PanelBody>
        {error !== undefined && !isShownAtField && <ImportFailure error={error} />}
        {offer}
        <ColumnChoices wizard={wizard} />
        <RadioGroup label="Source" options={SOURCES} value={source.from} onChange={(from) => edit({ from })} />
        {isPull ? <NameserverSource wizard={wizard} /> : <FileSource wizard={wizard} />}
        {isNew ? (
          <TextInput
            data
            label="Domain name"
            placeholder="example.com"
            hint={
              isPull || source.zone ? (
                <ZoneNameHint typed={source.zone} />
              ) : (
                'Leave it empty to take the name from the file.'
              )
            }
            error={fieldError(error, 'name')}
            value={source.zone}
            onChange={(zone) => edit({ zone })}
          />
        ) : (
          <RadioGroup
            label="What happens to the existing records"
            options={MODES}
            value={source.mode}
            onChange={(mode) => edit({ mode })}
          />
        )}
        {step.at === 'reading' && <Progress label={isPull ? 'Pulling the zone…' : 'Reading the file…'} />}
      </PanelBody>
      <PanelFooter>
        <Button onClick={onClose}>Cancel</Button>
        <Button variant="primary" busy={step.at === 'reading'} onClick={() => void preview()}>
          Preview
        </Button>
      </PanelFooter>
    </>
  );
}
