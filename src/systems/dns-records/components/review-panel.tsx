import { noop } from 'es-toolkit';
import type { ReactNode } from 'react';
import { messageSchema } from '@contract/changes';
import { toUnicode } from '@contract/dns/idn';
import { setId } from '@contract/dns/record-sets';
import { Button } from '@/components/controls/button';
import { TextInput } from '@/components/form/inputs';
import { PanelFooter, SidePanel } from '@/components/overlays/side-panel';
import { FailureNotice } from '@/components/status/failure';
import { Notice } from '@/components/status/notice';
import { plural } from '@/lib/ui/plural';
import { DiffTable, PlanFailure, PlanNotes, PlanTables } from '@/systems/dns-plans';
import { useCurrentZone } from '@/systems/dns-zones';
import { useReviewViewModel } from '../hooks/use-review-view-model';
import { diffOf } from '../lib/draft';
import { merged } from '../lib/merging';
import { ConflictNotice } from './conflict-notice';

export default function ReviewPanel({ onClose }: { onClose: () => void }): ReactNode {
  const { draft, plan, conflicts, refusals, error, recheck, propose } = useReviewViewModel(onClose);
  const { name: zone, requireReview } = useCurrentZone();
  const { staged, message, send } = draft;

  const messageError = messageSchema.safeParse(message).error?.issues[0]?.message;
  const isBlocked = conflicts.length + refusals.length > 0;
  const denied =
    staged.length === 0 ? 'The draft is empty.' : isBlocked ? 'Resolve the problems above first.' : messageError;

  const mergeable = conflicts.flatMap(({ mine, ...versions }) => {
    const set = merged(mine, versions);
    return set ? [{ set, base: versions.theirs }] : [];
  });

  return (
    <SidePanel wide title="Review the draft" onClose={onClose}>
      <div className="gutter max-h-[60%] shrink-0 space-y-3 overflow-y-auto py-4">
        <TextInput
          label="Message"
          hint="Optional. The reason for this change. It is shown in the history."
          error={messageError}
          value={message}
          onChange={(typed) => send.describe({ message: typed })}
        />
        <PlanFailure error={plan.failure} onReview={propose} />
        {error && <FailureNotice error={error} retry={recheck} />}
        {mergeable.length > 1 && (
          <Notice
            title={`In ${plural(mergeable.length, 'record set')}, your edits and those of others fit together`}
            actions={<Button onClick={() => send.resolve({ entries: mergeable })}>Merge them all</Button>}
          />
        )}
        {conflicts.map((conflict) => (
          <ConflictNotice
            key={setId(conflict.key)}
            isInDraft
            conflict={conflict}
            mine={conflict.mine}
            onResolve={(set = conflict.mine) => send.resolve({ entries: [{ set, base: conflict.theirs }] })}
          />
        ))}
        {refusals.map(({ id, message: reason }) => (
          <Notice
            key={id + reason}
            tone="bad"
            title={toUnicode(id)}
            actions={<Button onClick={() => send.unstage({ ids: [id] })}>Remove from draft</Button>}
          >
            {reason}
          </Notice>
        ))}
        {plan.preview && <PlanNotes plan={plan.preview} />}
        {plan.preview && <PlanTables plan={plan.preview} except={zone} />}
        <p role="status" className="text-muted">
          {plan.isChecking ? 'Checking…' : `${plural(staged.length, 'edit')}, applied together or not at all.`}
        </p>
      </div>
      <DiffTable label="Staged edits" list={{ items: staged.map(diffOf) }} />
      <PanelFooter>
        <Button onClick={onClose}>Keep editing</Button>
        <Button variant={requireReview ? 'primary' : 'secondary'} denied={denied} onClick={propose}>
          {requireReview ? 'Send for review' : 'Schedule or send for review…'}
        </Button>
        {!requireReview && (
          <Button
            variant="primary"
            busy={plan.isApplying}
            denied={denied ?? (plan.preview ? undefined : 'Wait for the check.')}
            onClick={() => void plan.apply(message).catch(noop)}
          >
            Apply
          </Button>
        )}
      </PanelFooter>
    </SidePanel>
  );
}
