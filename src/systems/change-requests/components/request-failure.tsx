import type { ReactNode } from 'react';
import { formatCount } from '@contract/dns/limits';
import { FailureNotice } from '@/components/status/failure';
import { ApiError } from '@/lib/api/api-error';
import { nameField } from '../lib/wording';
import type { RequestPatch } from '../types';

const MOST_DETAILS = 10;

interface RequestFailureProps {
  error: unknown;
  /** The edits that were sent. */
  zones?: RequestPatch['zones'];
  retry?: () => void;
}

/** A failure, with the zone and the record set that each of its details is about. */
export function RequestFailure({ error, zones = [], retry }: RequestFailureProps): ReactNode {
  const details = (error instanceof ApiError ? error.details : [])
    .map(({ field, message }) => ({ field, message, name: nameField(field, zones) }))
    .filter(({ name, message }) => name || (error instanceof ApiError && message !== error.message));
  return (
    <FailureNotice error={error} retry={retry}>
      {details.slice(0, MOST_DETAILS).map(({ field, name, message }) => (
        <p key={field + message}>
          {name && <code className="data">{name}:</code>} {message}
        </p>
      ))}
      {details.length > MOST_DETAILS && <p>And {formatCount(details.length - MOST_DETAILS)} more.</p>}
    </FailureNotice>
  );
}
