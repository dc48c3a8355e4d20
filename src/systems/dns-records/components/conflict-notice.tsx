import type { ReactNode } from 'react';
import { setId } from '@contract/dns/record-sets';
import { Button } from '@/components/controls/button';
import { Notice } from '@/components/status/notice';
import { keepBoth } from '../lib/merging';
import type { Conflict, SetData } from '../types';
import { SetContentView } from './set-content';

interface ConflictNoticeProps {
  conflict: Conflict;
  mine: SetData | undefined;
  /** In a form, "Keep theirs" is offered only for the set that was opened, while it exists. Otherwise the user cancels. */
  isInDraft?: boolean;
  /** Called with the set to save, or with no argument for "Keep mine". */
  onResolve: (set?: SetData) => void;
}

/** Shows both versions of a set. Nothing is overwritten until the user chooses one and saves again. */
export function ConflictNotice({
  conflict: { key, base, theirs, alreadyExists },
  mine,
  isInDraft,
  onResolve,
}: ConflictNoticeProps): ReactNode {
  const what = alreadyExists ? 'already exists' : `was ${theirs ? 'changed' : 'deleted'} by someone else`;
  const both = mine && setId(mine) === setId(key) ? keepBoth(mine, { base, theirs }) : undefined;
  return (
    <Notice tone="warn" title={`Not saved: ${setId(key)} ${what}`}>
      <div className="grid gap-3 py-1 sm:auto-cols-fr sm:grid-flow-col">
        <SetContentView label={alreadyExists ? 'Existing' : 'Theirs'} type={key.type} content={theirs} />
        <SetContentView label="Yours" type={mine?.type ?? key.type} content={mine?.values.length ? mine : null} />
        {both && <SetContentView label="Both" type={key.type} content={both.values.length > 0 ? both : null} />}
      </div>
      <div className="flex flex-wrap gap-2">
        {both && <Button onClick={() => onResolve(both)}>Keep both</Button>}
        <Button onClick={() => onResolve()}>Keep mine</Button>
        {(isInDraft || (theirs && !alreadyExists)) && mine && (
          <Button onClick={() => onResolve(theirs ?? { ...mine, values: [] })}>Keep theirs</Button>
        )}
      </div>
    </Notice>
  );
}
