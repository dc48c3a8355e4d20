import { setId } from '@contract/dns/record-sets';
import type { ReactNode } from 'react';
import { Button } from '@/components/button';
import { Notice } from '@/components/notice';
import { SetContentView } from '@/components/set-content';
import type { Clash } from '../hooks/use-save-record';
import type { SetData } from '../types';

interface ClashNoticeProps {
  clash: Clash;
  mine: SetData | undefined;
  /** Puts this in the form, to be looked over and saved. Nothing keeps the form as it is. */
  onResolve: (set?: SetData) => void;
}

/** Theirs beside mine. Nothing is overwritten until the person has chosen, and saved again. */
export function ClashNotice({ clash: { key, theirs, isAnother }, mine, onResolve }: ClashNoticeProps): ReactNode {
  const what = isAnother ? 'already exists' : `was ${theirs ? 'changed' : 'deleted'} by someone else`;
  const both = theirs &&
    mine &&
    setId(mine) === setId(theirs) && {
      ...mine,
      comment: mine.comment || theirs.comment,
      values: [...new Set([...theirs.values, ...mine.values])],
    };
  return (
    <Notice tone="warn" title={`Not saved: ${setId(key)} ${what}`}>
      <div className="grid gap-3 py-1 sm:grid-cols-2">
        <SetContentView label={isAnother ? 'There now' : 'Theirs'} type={key.type} content={theirs} />
        <SetContentView label="Yours" type={mine?.type ?? key.type} content={mine ?? null} />
      </div>
      <div className="flex flex-wrap gap-2">
        {both && <Button onClick={() => onResolve(both)}>Keep both</Button>}
        <Button onClick={() => onResolve()}>Keep mine</Button>
        {theirs && <Button onClick={() => onResolve(theirs)}>Keep theirs</Button>}
      </div>
    </Notice>
  );
}
