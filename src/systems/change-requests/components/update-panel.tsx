import { useSelector } from '@tanstack/react-form';
import { type ReactNode, useRef, useState } from 'react';
import { PanelForm } from '@/components/form/panel-form';
import { SidePanel } from '@/components/overlays/side-panel';
import { Progress } from '@/components/status/progress';
import { validationError } from '@/lib/api/api-error';
import { useUpdateRequest } from '../hooks/use-request-actions';
import { useRequestForm } from '../hooks/use-request-form';
import { plannedZones, problemsOf, type Revisions } from '../lib/planned-edits';
import { toLocalInput } from '../lib/request-form';
import type { ChangeRequest, ZoneEdits } from '../types';
import { EditList } from './edit-list';
import { RequestFailure } from './request-failure';
import { RequestFields } from './request-fields';

/** Undefined if the edits stay as they are. */
function revisedZones(request: ChangeRequest, revisions: Revisions): ZoneEdits[] | undefined {
  if (revisions.size === 0) return undefined;
  for (const [id, typed] of revisions) {
    const [problem] = typed === 'dropped' ? [] : Object.values(problemsOf(typed));
    if (problem) throw validationError(`${id}: ${problem}`);
  }
  const zones = plannedZones(request.zones, revisions);
  if (zones.length === 0) throw validationError('Keep at least one edit, or withdraw the request instead.');
  return zones;
}

export default function UpdatePanel({ request, onClose }: { request: ChangeRequest; onClose: () => void }): ReactNode {
  const [revisions, setRevisions] = useState<Revisions>(new Map());
  const update = useUpdateRequest(request.id);
  const isSaved = useRef(false);
  const form = useRequestForm(
    request,
    async ({ applyAt, ...details }) => {
      // The field has no seconds, so a time that was not changed is not sent.
      const isSameTime = applyAt && request.applyAt && toLocalInput(applyAt) === toLocalInput(request.applyAt);
      const zones = revisedZones(request, revisions);
      return update.mutateAsync({ ...details, zones, applyAt: isSameTime ? undefined : applyAt });
    },
    () => {
      isSaved.current = true;
      onClose();
    },
  );
  const isSending = useSelector(form.api.store, (state) => state.isSubmitting);
  const hasUnsaved = (): boolean => form.hasUnsaved() || (revisions.size > 0 && !isSaved.current);
  const failure = form.failure?.refusals.size === 0 ? form.failure : undefined;

  return (
    <SidePanel wide title="Update the request" onClose={onClose}>
      <PanelForm
        form={{ ...form, hasUnsaved, failure: failure ? undefined : form.failure }}
        action="Update"
        status={
          <>
            {failure && <RequestFailure error={failure.error} zones={update.variables?.zones} />}
            {isSending && <Progress label="Updating the request…" />}
          </>
        }
        onClose={onClose}
      >
        <p>
          Updating clears all approvals, and compares the request with the zones as they are now. What others have
          changed in the same record sets is kept, unless your edits change the same value or field. If it needs no
          review and has no time, it applies at once.
          {request.lowerTtl &&
            ' Once it is time to lower the TTLs, an update of only the message changes nothing else.'}
        </p>
        <RequestFields form={form} isOperation={request.operation !== null} />
        {!request.operation &&
          (request.hasHiddenParts ? (
            <p className="text-muted">You cannot change the edits, because you may no longer read all of them.</p>
          ) : (
            <EditList parts={request.zones} revisions={revisions} onChange={setRevisions} />
          ))}
      </PanelForm>
    </SidePanel>
  );
}
