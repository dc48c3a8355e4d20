import { useSelector } from '@tanstack/react-form';
import { isEqual } from 'es-toolkit';
import { type ClipboardEvent, type ReactNode, useEffect, useRef } from 'react';
import { isReverseZone } from '@contract/dns/name-order';
import { DEFAULT_TTL, isZonesOwn } from '@contract/dns/record-sets';
import { compactTtl } from '@contract/dns/ttl';
import { readPastedLines } from '@contract/zone-file/read-pasted-lines';
import { Button } from '@/components/controls/button';
import { PanelForm } from '@/components/form/panel-form';
import { useSaveForm } from '@/components/form/use-save-form';
import { useZoneScope } from '@/lib/query/scope';
import { offerReview } from '@/lib/ui/review-offer';
import { toast } from '@/lib/ui/toast';
import { PlanNotes } from '@/systems/dns-plans';
import { useCurrentZone } from '@/systems/dns-zones';
import { useSetToAddTo } from '../hooks/use-records';
import { useSaveRecord } from '../hooks/use-save-record';
import { useStageRecord } from '../hooks/use-stage-record';
import { proposalFor } from '../lib/edits';
import { keyOf, recordFormSchema, retype, toFormValues } from '../lib/record-form';
import type { RecordSet, RecordType, SetData } from '../types';
import { ConflictNotice } from './conflict-notice';
import { ExistingSetNotice } from './existing-set-notice';
import { FullName } from './full-name';
import { TypeField } from './type-field';
import { ValuesField } from './values-field';

interface RecordFormProps {
  /** The saved set, from the API. */
  existing?: RecordSet;
  /** The set in the draft. If this is given, the form saves only to the draft. */
  staged?: SetData;
  /** The type that a new record starts with. */
  type?: RecordType;
  onClose: () => void;
}

export function RecordForm({ existing, staged, type: firstType, onClose }: RecordFormProps): ReactNode {
  const scope = useZoneScope();
  const { zone } = scope;
  const { requireReview } = useCurrentZone();
  const { save, check, risk, conflict, acceptConflict } = useSaveRecord(scope, existing);
  const stage = useStageRecord(staged ?? existing, existing);

  const wantsDraft = useRef(false);
  const isFinished = useRef(false);
  const schema = recordFormSchema(zone);
  const form = useSaveForm({
    defaultValues: toFormValues(
      (staged?.values.length ? staged : existing) ?? {
        name: '',
        type: firstType ?? (isReverseZone(zone) ? 'PTR' : 'A'),
        ttl: DEFAULT_TTL,
        values: [],
        comment: '',
      },
    ),
    schema,
    async save(set): Promise<void> {
      if (staged || wantsDraft.current) await stage(set, shown);
      // The form stays open below the request's panel, so that cancelling there loses nothing.
      else if (requireReview) return offerReview({ proposal: proposalFor(zone, await check(set, shown)) });
      else await save(set, shown);
      isFinished.current = true;
      onClose();
    },
    fieldOf: (field) => field.split('.')[2] ?? field,
  });
  const values = useSelector(form.api.store, (state) => state.values);
  const mine = schema.safeParse(values).data;
  const shown: RecordSet | null = useSetToAddTo(scope, existing || staged ? undefined : keyOf(values, zone));
  const shownRisk = risk && isEqual(risk.set, mine) ? risk : undefined;
  const hasUnsaved = (): boolean => !form.api.state.isDefaultValue && !isFinished.current;
  const isFixed = existing !== undefined && isZonesOwn(existing);

  // A field that the user has not changed shows what the set already has.
  useEffect(() => {
    if (existing || staged) return;
    const fields = { ttl: compactTtl(shown?.ttl ?? DEFAULT_TTL), comment: shown?.comment ?? '' };
    for (const field of ['ttl', 'comment'] as const)
      if (!form.api.getFieldMeta(field)?.isDirty)
        form.api.setFieldValue(field, fields[field], { dontUpdateMeta: true });
  }, [form.api, existing, staged, shown]);

  function fill(set: SetData, { keepTtl = false } = {}): void {
    const filled = toFormValues(set);
    for (const field of ['name', 'type', 'values', 'comment'] as const) form.api.setFieldValue(field, filled[field]);
    if (!keepTtl) form.api.setFieldValue('ttl', filled.ttl);
  }

  function fillFromPaste(event: ClipboardEvent, { isInName }: { isInName: boolean }): void {
    const text = event.clipboardData.getData('text');
    // In a value field, ordinary text could look like a zone-file line, so the line must include a class or a TTL.
    const pasted = !isFixed && (isInName || /^\s*\S+\s+(IN|\d\w*)\s/i.test(text)) && readPastedLines(text, zone);
    if (!pasted || pasted.type === 'SOA') return;
    event.preventDefault();
    fill(
      { ...pasted, ttl: pasted.ttl ?? DEFAULT_TTL, comment: pasted.comment || values.comment },
      { keepTtl: pasted.ttl === undefined },
    );
    toast('Filled in from the pasted line.');
  }

  async function submitToDraft(): Promise<void> {
    wantsDraft.current = true;
    await form.api.handleSubmit();
    wantsDraft.current = false;
  }

  function resolveConflict(set?: SetData): void {
    if (set) fill(set);
    acceptConflict();
    form.dismissFailure();
  }

  return (
    <PanelForm
      form={{ ...form, hasUnsaved, failure: conflict || risk ? undefined : form.failure }}
      action={
        staged
          ? 'Update draft'
          : requireReview
            ? 'Send for review'
            : shownRisk
              ? 'Save anyway'
              : existing
                ? 'Save'
                : 'Add record'
      }
      status={
        <>
          {shownRisk && <PlanNotes plan={shownRisk.plan} />}
          {conflict && <ConflictNotice conflict={conflict} mine={mine} onResolve={resolveConflict} />}
        </>
      }
      secondary={!staged && <Button onClick={() => void submitToDraft()}>Add to draft</Button>}
      onClose={onClose}
    >
      <div onPaste={(event) => fillFromPaste(event, { isInName: true })}>
        <form.Field name="name">
          {(field) => (
            <field.Text
              label="Name"
              data
              placeholder="@"
              readOnly={isFixed}
              hint={<FullName typed={field.state.value} zone={zone} />}
            />
          )}
        </form.Field>
      </div>
      <form.Field
        name="type"
        listeners={{ onChange: ({ value }) => form.api.setFieldValue('values', (typed) => retype(typed, value)) }}
      >
        {() => (
          <TypeField isFixed={isFixed}>
            <form.Field name="ttl">{(field) => <field.Text label="TTL" data hint="300, 5m or 1h30m" />}</form.Field>
          </TypeField>
        )}
      </form.Field>
      <div onPaste={(event) => fillFromPaste(event, { isInName: false })}>
        <form.Field name="values">{() => <ValuesField type={values.type} zone={zone} />}</form.Field>
      </div>
      <form.Field name="comment">
        {(field) => (
          <field.Text label="Comment" lines={1} hint="Optional. Only your team sees it. It is not published." />
        )}
      </form.Field>
      {shown && !conflict && <ExistingSetNotice set={shown} />}
    </PanelForm>
  );
}
