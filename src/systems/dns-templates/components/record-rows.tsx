import { union } from 'es-toolkit';
import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/controls/button';
import { type Controlled, Fieldset, Select, TextInput } from '@/components/form/inputs';
import { type Problems, useProblems } from '../hooks/use-problems';
import {
  FIELD_LABELS,
  fieldsOf,
  NEW_RECORD,
  type RecordField,
  TEMPLATE_TYPES,
  withField,
  withType,
} from '../lib/record-fields';
import { listProblems } from '../lib/template-json';
import type { TemplateRecord } from '../types';

const WIDE_FIELDS = new Set<RecordField>(['pointsTo', 'target', 'data', 'spfRules']);

interface RecordRowProps extends Controlled<TemplateRecord> {
  index: number;
  problems: Problems;
  onRemove: () => void;
}

function RecordRow({ index, problems, value: record, onChange, onRemove }: RecordRowProps): ReactNode {
  const path = `records.${index}`;
  const fields = fieldsOf(record.type);
  const shown = ['type', ...fields].map((field) => `${path}.${field}`);
  const others = problems.within(path).filter(({ field }) => !shown.includes(field));
  return (
    <Fieldset hideLabel label={`Record ${index + 1}`} error={listProblems(others) || undefined}>
      <div className="flex items-start gap-1 rounded-lg border p-3 pr-1.5">
        <div className="flex min-w-0 flex-1 flex-wrap gap-2">
          <Select
            label="Type"
            className="w-28"
            options={union(TEMPLATE_TYPES, [record.type]).map((type) => ({ value: type, label: type }))}
            error={problems.at(`${path}.type`)}
            value={record.type}
            onChange={(type) => {
              problems.clear(path);
              onChange(withType(record, type));
            }}
          />
          {fields.map((field) => (
            <TextInput
              key={field}
              data
              label={FIELD_LABELS[field]}
              className={WIDE_FIELDS.has(field) ? 'flex-4 basis-44' : 'flex-1 basis-20'}
              error={problems.at(`${path}.${field}`)}
              value={String(record[field] ?? '')}
              onChange={(typed) => {
                problems.clear(`${path}.${field}`);
                onChange(withField(record, field, typed));
              }}
            />
          ))}
        </div>
        <Button variant="quiet" icon={Trash2} aria-label={`Remove record ${index + 1}`} onClick={onRemove} />
      </div>
    </Fieldset>
  );
}

interface RecordRowsProps extends Controlled<TemplateRecord[]> {
  /** What is wrong with the list as a whole. */
  problem?: string;
  /** The form's last failure. Its details are shown at their fields. */
  error: unknown;
}

export function RecordRows({ problem, error, value: records, onChange }: RecordRowsProps): ReactNode {
  const problems = useProblems(error);
  function remove(index: number): void {
    // The problems refer to positions, which no longer hold.
    problems.clear('records');
    onChange(records.toSpliced(index, 1));
  }
  return (
    <Fieldset
      label="Records"
      hint="Write %name% for a value that is asked for when the template is applied, and %domain% for the zone’s name. A target with a dot is a full name, and one without, such as mail, is next to the template’s own records. A group is optional, and lets people apply only some of the records."
      error={problem ?? problems.within('records').find(({ field }) => field === 'records')?.message}
    >
      {records.map((record, index) => (
        <RecordRow
          // oxlint-disable-next-line react/no-array-index-key -- records have no ID, and a row keeps no state
          key={index}
          index={index}
          problems={problems}
          value={record}
          onChange={(changed) => onChange(records.with(index, changed))}
          onRemove={() => remove(index)}
        />
      ))}
      <Button icon={Plus} onClick={() => onChange([...records, NEW_RECORD])}>
        Add a record
      </Button>
    </Fieldset>
  );
}
