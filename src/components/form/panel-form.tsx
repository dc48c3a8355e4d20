import type { ReactNode } from 'react';
import type * as z from 'zod/mini';
import { PanelStatus } from '@/components/overlays/side-panel';
import { Button } from '../controls/button';
import { PanelBody, PanelFooter } from '../overlays/side-panel';
import { ConflictNotice } from './conflict-notice';
import { Form, FormFailure, type SaveForm, SubmitButton } from './form';
import { LeaveGuard } from './leave-guard';
import type { Edit } from './use-edit-form';

interface PanelFormProps {
  form: SaveForm;
  action: string;
  /** Shown before the submit button. */
  secondary?: ReactNode;
  /** Shown above the buttons, where it is always in view. */
  status?: ReactNode;
  onClose: () => void;
  children: ReactNode;
}

/** The form inside a `SidePanel`: its fields, its buttons, and a confirmation before discarding unsaved changes. */
export function PanelForm({ form, action, secondary, status, onClose, children }: PanelFormProps): ReactNode {
  return (
    <Form form={form} className="flex min-h-0 flex-1 flex-col">
      <PanelBody>{children}</PanelBody>
      <PanelStatus>
        <FormFailure form={form} />
        {form.conflict && <ConflictNotice {...form.conflict} />}
        {status}
      </PanelStatus>
      <PanelFooter>
        <Button onClick={onClose}>Cancel</Button>
        {secondary}
        <SubmitButton form={form}>{action}</SubmitButton>
      </PanelFooter>
      <LeaveGuard hasUnsaved={form.hasUnsaved} />
    </Form>
  );
}

/** The props of a form that several systems use for their own kind of resource. */
export interface ResourceFormProps<Values, Saved> {
  noun: string;
  /** Shown as placeholders. */
  example: Partial<Values>;
  /** The resource to edit. Without it, the form creates one. */
  existing: Saved | undefined;
  resourceSchema: z.ZodMiniType<Saved>;
  create: (values: Values) => Promise<Saved>;
  update: (resource: Saved, edit: Edit<Values, Saved>) => Promise<Saved>;
  onSaved: (saved: Saved) => unknown;
  onClose: () => void;
}
