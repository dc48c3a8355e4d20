import type { ReactNode } from 'react';
import { Boundary } from '@/components/status/boundary';
import { definePanel } from '@/lib/routing/panels';
import { useUrlState } from '@/lib/routing/url-state';
import { lazyPart, usePreload } from '@/lib/ui/lazy-part';
import { keyFromId } from '../lib/edits';
import { recordsSearchSchema } from '../lib/search-schema';

const RecordPanel = lazyPart(() => import('./record-panel'));

export const NEW_RECORD = definePanel('new');

/** Renders the panel that the URL names, if any. */
export function RecordPanels(): ReactNode {
  const { current, push } = useUrlState(recordsSearchSchema);
  usePreload(RecordPanel);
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
