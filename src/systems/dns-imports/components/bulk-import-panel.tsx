import { type ReactNode, useState } from 'react';
import { FileDrop } from '@/components/controls/file-drop';
import { FilterSelect } from '@/components/controls/filter-select';
import { LeaveGuard } from '@/components/form/leave-guard';
import { PanelFooter, SidePanel } from '@/components/overlays/side-panel';
import { useProjectScope } from '@/lib/query/scope';
import { type BulkImportViewModel, useBulkImport } from '../hooks/use-bulk-import';
import { type BulkFile, hasFailed, zonesOf } from '../lib/bulk-files';
import { FORMATS_HINT } from '../lib/wording';
import { BulkButtons } from './bulk-buttons';
import { BulkStatus } from './bulk-status';
import { BulkTable } from './bulk-table';
import { ReadChoices } from './read-choices';
import { ZonesOffer } from './zones-offer';

const FILTERS = {
  Failed: hasFailed,
  'With warnings': ({ report }: BulkFile) => Boolean(report?.warnings),
  'With skipped records': ({ report }: BulkFile) => Boolean(report?.skipped),
};
const FILTER_NAMES = ['Failed', 'With warnings', 'With skipped records'] as const;

const LEAVING = {
  title: 'Leave this import?',
  description: 'Some files have not been imported. The zones that were created are kept, and this list is discarded.',
  action: 'Leave',
  cancel: 'Stay',
};

export function BulkPanel({ bulk, onClose }: { bulk: BulkImportViewModel; onClose: () => void }): ReactNode {
  const { files, options, run } = bulk;
  const [filter, setFilter] = useState<keyof typeof FILTERS>();
  const remaining = files.filter(({ state }) => state !== 'created');
  const offers = {
    hasAmbiguousTargets: remaining.some(({ report }) => report?.hasAmbiguousTargets),
    offersAliases: remaining.some(({ report }) => report?.offersAliases),
  };

  return (
    <SidePanel wide title="Import many zones" onClose={onClose}>
      <div className="flex min-h-0 flex-1 flex-col overflow-y-auto">
        <div className="gutter space-y-3 py-4">
          {!run && (
            <FileDrop
              label={
                files.length > 0 ? 'Add more files, or corrected ones' : 'Drop one file for each zone, or choose them'
              }
              hint={
                files.length > 0
                  ? ''
                  : `${FORMATS_HINT} A zone’s name comes from the file’s content, or from a file name such as example.com.csv.`
              }
              onFiles={(chosen) => void bulk.add(chosen)}
            />
          )}
          {files.length > 0 && (
            <>
              <BulkStatus {...bulk} />
              {!run &&
                remaining.map((entry) => (
                  <ZonesOffer
                    key={entry.id}
                    fileName={entry.file.name}
                    zones={zonesOf(entry)}
                    onAccept={(zones) => void bulk.split(entry.file, zones)}
                  />
                ))}
              {!run && remaining.length > 0 && (
                <ReadChoices offers={offers} options={options} onChange={(change) => void bulk.setOptions(change)} />
              )}
              <FilterSelect
                label="Filter files"
                all="All files"
                options={FILTER_NAMES}
                value={filter}
                onChange={setFilter}
              />
            </>
          )}
        </div>
        {files.length > 0 && (
          <BulkTable
            files={filter ? files.filter(FILTERS[filter]) : files}
            denied={run && 'Stop the import first.'}
            onRename={(id, zone) => void bulk.rename(id, zone)}
            onRemove={bulk.remove}
          />
        )}
      </div>
      <PanelFooter>
        <BulkButtons bulk={bulk} onClose={onClose} />
      </PanelFooter>
      <LeaveGuard hasUnsaved={() => remaining.length > 0} wording={LEAVING} />
    </SidePanel>
  );
}

export default function BulkImportPanel({ onClose }: { onClose: () => void }): ReactNode {
  const { org, project } = useProjectScope();
  return <BulkPanel bulk={useBulkImport({ org, project })} onClose={onClose} />;
}
