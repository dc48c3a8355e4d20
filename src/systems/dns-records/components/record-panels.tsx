import type { ReactNode } from 'react';
import { prefetched } from '@/components/overlays/prefetched';
import { Boundary } from '@/components/status/boundary';
import { definePanel } from '@/lib/routing/panels';
import { useUrlState } from '@/lib/routing/url-state';
import { keyFromId } from '../lib/edits';
import { recordsSearchSchema } from '../lib/search-schema';

const { Part: RecordPanel, usePrefetch } = prefetched(() => import('./record-panel'));

export const NEW_RECORD = definePanel('new');

/** Renders the panel that the URL names, if any. */
export function RecordPanels(): ReactNode {
  const { current, push } = useUrlState(recordsSearchSchema);
  usePrefetch();
  const editing = keyFromId(current.record ?? '');
  return (
    <Boundary resetKey={current}>
      {(editing || current.panel === NEW_RECORD.name) && (
        <RecordPanel
          editing={editing}
          type={current.type}
          onClose={() => push({ panel: undefined, record: undefined })}
        />
      )}
    </Boundary>
  );
}
