import { isSameValue } from '@contract/same-value';
import { isPlainObject, lowerCase, upperFirst } from 'es-toolkit';
import type { ReactNode } from 'react';
import { Button } from '../controls/button';
import { Notice } from '../status/notice';
import type { TheirChange } from './merge-values';

export interface EditConflict {
  changes: TheirChange[];
  /** The labels of the fields whose names differ from them. */
  labels?: Record<string, string>;
  takeTheirs: () => void;
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return value.map(describe).join(', ');
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (isPlainObject(value)) return typeof value.name === 'string' ? value.name : 'another choice';
  if (typeof value !== 'string' || value === '') return 'empty';
  return /^[\d-]{10}T[\d:.]+Z$/.test(value) ? new Date(value).toLocaleString() : `“${value}”`;
}

function outcomeOf({ theirs, merged }: TheirChange): string {
  if (isSameValue(theirs, merged)) return '';
  return Array.isArray(merged) ? 'The form has their changes and yours.' : 'Saving replaces that with your value.';
}

/** Says what someone else saved while the form was open. */
export function ConflictNotice({ changes, labels, takeTheirs }: EditConflict): ReactNode {
  return (
    <div role="alert">
      <Notice
        tone="warn"
        title="Someone else changed this while you were editing"
        actions={changes.some(outcomeOf) && <Button onClick={takeTheirs}>Use their values</Button>}
      >
        {changes.map((change) => (
          <p key={change.field}>
            They set{' '}
            <strong className="font-medium">{labels?.[change.field] ?? upperFirst(lowerCase(change.field))}</strong> to{' '}
            {describe(change.theirs)}. {outcomeOf(change)}
          </p>
        ))}
        <p>Nothing of yours has been saved. Check the form, and save again.</p>
      </Notice>
    </div>
  );
}
