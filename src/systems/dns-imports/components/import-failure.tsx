import type { ReactNode } from 'react';
import { FailureNotice } from '@/components/status/failure';
import { detailsOf } from '../lib/import-errors';

/** A failure with its details, such as each bad line of a file. */
export const ImportFailure = ({ error }: { error: unknown }): ReactNode => (
  <FailureNotice error={error}>
    <ul className="empty:hidden">
      {detailsOf(error)
        .filter(({ field }) => field !== 'zones')
        .map(({ field, message }) => (
          <li key={field + message}>
            <span className="data text-muted">{field}</span> {message}
          </li>
        ))}
    </ul>
  </FailureNotice>
);
