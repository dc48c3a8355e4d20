import { lowerCase } from 'es-toolkit';
import type { ReactNode } from 'react';
import { Notice } from '@/components/status/notice';
import type { Conflict } from '../hooks/use-save-template';
import { describeHost, describeValue } from '../lib/record-fields';

/** Says what saving again does, after someone else's edit made a save fail. */
export function ConflictNotice({ theirs, clashes }: Conflict): ReactNode {
  if (clashes.length === 0)
    return (
      <Notice tone="warn" title="Save again to keep both edits">
        You changed other fields than they did.
      </Notice>
    );
  const records = theirs.source.records.map((each) => `${describeHost(each)} ${each.type} ${describeValue(each)}`);
  return (
    <Notice tone="warn" title={`You both changed the ${clashes.map(lowerCase).join(' and the ')}`}>
      If you save again, your version of that replaces theirs. Their other changes are kept.
      {clashes.includes('records') && (
        <details>
          <summary className="cursor-pointer">Their records</summary>
          <p className="data max-h-24 overflow-y-auto whitespace-pre-wrap wrap-anywhere">{records.join('\n')}</p>
        </details>
      )}
    </Notice>
  );
}
