import { requiredText } from '@contract/text';
import { sumBy } from 'es-toolkit';
import { type ReactNode, useState } from 'react';
import * as z from 'zod/mini';
import { Button } from '@/components/controls/button';
import { PanelForm } from '@/components/form/panel-form';
import { useSaveForm } from '@/components/form/use-save-form';
import { Line } from '@/components/lists/cells';
import { type Column, DataTable } from '@/components/lists/data-table';
import { PanelFocus, PanelFooter, SidePanel } from '@/components/overlays/side-panel';
import { Notice } from '@/components/status/notice';
import { plural } from '@/lib/ui/plural';
import { ProposalPanel } from '@/systems/change-requests';
import { usePlanReplacement } from '../hooks/use-plan-replacement';
import { placeId } from '../lib/filter';
import { defaultMessage, describeRecords, fullName } from '../lib/wording';
import type { MatchFilter, Place, ReplacementPlan } from '../types';

const REPLACE_FORM = z.object({ replaceWith: requiredText(1000) });
const DELETE_FORM = z.object({
  replaceWith: z.pipe(
    z.string(),
    z.transform(() => null),
  ),
});

const SKIPPED_COLUMNS: Column<ReplacementPlan['skipped'][number]>[] = [
  { header: 'Record set', cell: (place) => <Line data>{`${fullName(place)} ${place.type}`}</Line> },
  { header: 'Reason', cell: ({ reason }) => <span className="py-1.5 wrap-anywhere">{reason}</span> },
];

function Skipped({
  plan: { zones, skipped },
  onBack,
  onContinue,
}: {
  plan: ReplacementPlan;
  onBack: () => void;
  onContinue: () => void;
}): ReactNode {
  const editCount = sumBy(zones, ({ edits }) => edits.length);
  return (
    <>
      <div className="gutter py-4">
        {editCount > 0 ? (
          <Notice tone="warn" title={`${plural(skipped.length, 'record set')} will be skipped`}>
            You can continue with {plural(editCount, 'record set')} in {plural(zones.length, 'zone')}.
          </Notice>
        ) : (
          <Notice tone="warn" title="There is nothing to change">
            {skipped.length > 0
              ? 'The matches were skipped for the reasons below.'
              : 'No included record would be different afterwards.'}
          </Notice>
        )}
      </div>
      {skipped.length > 0 && (
        <DataTable label="Skipped" columns={SKIPPED_COLUMNS} list={{ items: skipped }} keyOf={placeId} />
      )}
      <PanelFooter>
        <Button onClick={onBack}>Back</Button>
        {editCount > 0 && (
          <Button variant="primary" onClick={onContinue}>
            Continue
          </Button>
        )}
      </PanelFooter>
      <PanelFocus />
    </>
  );
}

interface ReplacePanelProps {
  /** Deletes the matches instead of replacing them. */
  deletes?: boolean;
  filter: MatchFilter;
  except: Place[];
  onClose: () => void;
}

/** Asks for the new value, shows any matches that would be skipped, and then proposes the edits. */
export default function ReplacePanel({ deletes, filter, except, onClose }: ReplacePanelProps): ReactNode {
  const { data: plan, variables: replacement, mutateAsync, reset } = usePlanReplacement();
  const [acceptsSkipped, setAcceptsSkipped] = useState(false);
  const schema: z.ZodMiniType<{ replaceWith: string | null }, { replaceWith: string }> = deletes
    ? DELETE_FORM
    : REPLACE_FORM;
  const form = useSaveForm({
    defaultValues: { replaceWith: '' },
    schema,
    save: ({ replaceWith }) => mutateAsync({ ...filter, replaceWith, except }),
  });

  if (plan && replacement && plan.zones.length > 0 && (acceptsSkipped || plan.skipped.length === 0))
    return <ProposalPanel proposal={{ zones: plan.zones }} message={defaultMessage(replacement)} onClose={onClose} />;

  const records = describeRecords(filter);
  const value = <code className="data">{filter.value}</code>;
  return (
    <SidePanel wide title={deletes ? 'Delete matches' : 'Replace matches'} onClose={onClose}>
      {plan ? (
        <Skipped plan={plan} onBack={reset} onContinue={() => setAcceptsSkipped(true)} />
      ) : (
        <PanelForm form={form} action="Preview" onClose={onClose}>
          <p className="wrap-anywhere">
            {!deletes && (
              <>
                This replaces {value} in all {records}.
              </>
            )}
            {deletes && filter.value && (
              <>
                This deletes each value that matches {value} from all {records}. Their other values are kept, and a
                policy that only mentions it, such as an SPF record, is skipped.
              </>
            )}
            {deletes && !filter.value && `This deletes all ${records}.`}
            {except.length > 0 && ` You left out ${plural(except.length, 'record set')}.`} Nothing changes until you
            confirm the preview.
          </p>
          {!deletes && (
            <form.Field name="replaceWith">
              {(field) => (
                <field.Text
                  data
                  label="Replace with"
                  hint="To replace an address block, enter one address, or a block of the same size."
                />
              )}
            </form.Field>
          )}
          <PanelFocus />
        </PanelForm>
      )}
    </SidePanel>
  );
}
