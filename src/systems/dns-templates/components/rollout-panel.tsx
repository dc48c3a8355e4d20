import { type ReactNode, useState } from 'react';
import * as z from 'zod/mini';
import { toUnicode } from '@contract/dns/idn';
import { useBinding } from '@/components/form/fields';
import { beforePreview } from '@/components/form/form';
import { PanelForm } from '@/components/form/panel-form';
import { Picker } from '@/components/form/picker';
import { useSaveForm } from '@/components/form/use-save-form';
import { PanelFocus, SidePanel } from '@/components/overlays/side-panel';
import { plural } from '@/lib/ui/plural';
import { ProposalPanel } from '@/systems/change-requests';
import { useZoneChoices, type Zone } from '@/systems/dns-zones';
import { usePlanRollout } from '../hooks/use-plan-rollout';
import { fieldOfChoice } from '../lib/choice';
import type { RolloutPlan, Template, TemplateChoice } from '../types';
import { ChoiceFields } from './choice-fields';
import { SkippedZones } from './skipped-zones';

const NOTHING_CHOSEN: { zones: Zone[]; template: TemplateChoice } = { zones: [], template: {} };

const formSchema = (isUpdate: boolean): z.ZodMiniType<typeof NOTHING_CHOSEN, typeof NOTHING_CHOSEN> =>
  z.object({
    zones: z.array(z.custom<Zone>()).check(z.minLength(isUpdate ? 0 : 1, 'Choose at least one zone.')),
    template: z.custom<TemplateChoice>(),
  });

const ZonesField = (): ReactNode => (
  <Picker label="Zones" useChoices={useZoneChoices} describe={({ project }) => project} {...useBinding<Zone[]>()} />
);

function messageFor({ name }: Template, { zones }: RolloutPlan, isUpdate: boolean): string {
  const where = zones.length === 1 && zones[0] ? toUnicode(zones[0].name) : plural(zones.length, 'zone');
  return isUpdate ? `Update the template ${name} in ${where}` : `Apply the template ${name} to ${where}`;
}

interface RolloutPanelProps {
  template: Template;
  /** Updates the zones that are behind, instead of asking for zones. */
  isUpdate?: boolean;
  onClose: () => void;
}

/** Asks for the zones and the choices, shows any zones that would be skipped, and then proposes the edits. */
export default function RolloutPanel({ template, isUpdate = false, onClose }: RolloutPanelProps): ReactNode {
  const { data: plan, mutateAsync, reset } = usePlanRollout(template.id);
  const [acceptsSkipped, setAcceptsSkipped] = useState(false);
  const form = useSaveForm({
    defaultValues: NOTHING_CHOSEN,
    schema: formSchema(isUpdate),
    save: ({ zones, template: choice }) =>
      mutateAsync(
        isUpdate
          ? { ...choice, update: true }
          : { ...choice, replaceGroups: true, zones: zones.map(({ name }) => name) },
      ),
    fieldOf: fieldOfChoice,
  });

  if (plan && plan.zones.length > 0 && (acceptsSkipped || plan.skipped.length === 0)) {
    const message = messageFor(template, plan, isUpdate);
    return <ProposalPanel proposal={{ zones: plan.zones }} message={message} onClose={onClose} />;
  }
  return (
    <SidePanel wide title={isUpdate ? 'Update the zones that are behind' : 'Apply to zones'} onClose={onClose}>
      {plan ? (
        <SkippedZones plan={plan} onBack={reset} onContinue={() => setAcceptsSkipped(true)} />
      ) : (
        <PanelForm form={beforePreview(form)} action="Preview" onClose={onClose}>
          <p>
            All the zones change together, in one change request. Nothing changes until you confirm the preview.
            {isUpdate && ' Each zone keeps its host and its groups.'}
            {isUpdate &&
              template.variables.length > 0 &&
              ' It also keeps its variables. A value that you enter here is used only in zones that have none yet.'}
          </p>
          {!isUpdate && <form.Field name="zones">{() => <ZonesField />}</form.Field>}
          <form.Field name="template">
            {({ state, handleChange }) => (
              <ChoiceFields
                template={template}
                onlyVariables={isUpdate}
                error={form.failure?.error}
                value={state.value}
                onChange={handleChange}
              />
            )}
          </form.Field>
          <PanelFocus />
        </PanelForm>
      )}
    </SidePanel>
  );
}
