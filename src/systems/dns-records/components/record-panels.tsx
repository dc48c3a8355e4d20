import type { ReactNode } from 'react';
import { Boundary } from '@/components/boundary';
import { prefetched } from '@/components/prefetched';
import { useUrlState } from '@/lib/url-state';
import { recordsSearchSchema } from '../lib/dns-records-schemas';
import { keyFromId } from '../lib/edits';

const { Part: RecordPanel, usePrefetch } = prefetched(() => import('./record-panel'));

/** The panel that the URL asks for, if any. */
export function RecordPanels(): ReactNode {
  const { current, push } = useUrlState(recordsSearchSchema);
  usePrefetch();
  const editing = keyFromId(current.record ?? '');
  return (
    <Boundary resetKey={current}>
      {(editing || current.panel === 'new') && (
        <RecordPanel
          editing={editing}
          type={current.type}
          onClose={() => push({ panel: undefined, record: undefined })}
        />
      )}
    </Boundary>
  );
}
