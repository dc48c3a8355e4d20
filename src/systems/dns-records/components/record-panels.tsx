import { lazy, type ReactNode } from 'react';
import { Boundary } from '@/components/boundary';
import { useUrlState } from '@/lib/url-state';
import { recordsSearchSchema } from '../lib/dns-records-schemas';
import { keyFromId } from '../lib/edits';

const RecordPanel = lazy(() => import('./record-panel'));

/** The panel that the URL asks for, if any. */
export function RecordPanels(): ReactNode {
  const { current, push } = useUrlState(recordsSearchSchema);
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
