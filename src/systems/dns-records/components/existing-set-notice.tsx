import type { ReactNode } from 'react';
import { toUnicode } from '@contract/dns/idn';
import { setId } from '@contract/dns/record-sets';
import { descriptionOf } from '@contract/dns/record-types';
import { Notice } from '@/components/status/notice';
import type { RecordSet } from '../types';
import { SetContentView } from './set-content';

export function ExistingSetNotice({ set }: { set: RecordSet }): ReactNode {
  return (
    <Notice title={`${toUnicode(setId(set))} already exists`}>
      <SetContentView label="It has" type={set.type} content={set} />
      <p>
        {descriptionOf(set.type).single
          ? 'It can have only one value.'
          : 'Your values are added to these. The TTL and the comment apply to all of them.'}
      </p>
    </Notice>
  );
}
