import { formatCount } from '@contract/dns/limits';
import type { ReactNode } from 'react';
import { FailureNotice } from '@/components/status/failure';
import { Notice } from '@/components/status/notice';
import { Progress } from '@/components/status/progress';
import { plural } from '@/lib/ui/plural';
import { hasFailed } from '../lib/bulk-files';
import type { BulkImport } from '../stores/bulk-import';

function runLabel({ task, done, total, isStopping, isRateLimited }: NonNullable<BulkImport['run']>): string {
  const progress = `${task === 'creating' ? 'Creating zones' : 'Reading files'}: ${formatCount(done)} of ${formatCount(total)}.`;
  if (isStopping) return `${progress} Stopping after the current requests…`;
  return isRateLimited ? `${progress} The API’s rate limit was reached. This continues by itself shortly.` : progress;
}

export function BulkStatus({ files, run, error }: BulkImport): ReactNode {
  if (run) return <Progress label={runLabel(run)} fraction={run.done / run.total} />;
  if (error !== undefined) return <FailureNotice error={error} />;
  const created = files.filter(({ state }) => state === 'created').length;
  const failed = files.filter(hasFailed).length;
  const failures = failed > 0 && `${plural(failed, 'file')} failed.`;
  if (created === 0)
    return (
      <p role="status">Nothing is saved yet. Each row becomes a zone, and parent zones are created first. {failures}</p>
    );
  return (
    <Notice
      tone={created === files.length ? 'good' : 'warn'}
      title={`Created ${formatCount(created)} of ${plural(files.length, 'zone')}`}
    >
      {failures}
    </Notice>
  );
}
