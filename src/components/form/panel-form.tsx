import type { ReactNode } from 'react';
import { Button } from '../button';
import { PanelBody, PanelFooter, SidePanel } from '../side-panel';
import { Form, FormFailure, type SaveForm, SubmitButton } from './form';
import { LeaveGuard } from './leave-guard';

interface PanelFormProps {
  form: SaveForm;
  action: string;
  /** Stands before the submit button. */
  secondary?: ReactNode;
  onClose: () => void;
  children: ReactNode;
}

/** The form of a side panel, for one that loads its data inside the panel. */
export function PanelForm({ form, action, secondary, onClose, children }: PanelFormProps): ReactNode {
  return (
    <Form form={form} className="flex min-h-0 flex-1 flex-col">
      <PanelBody>
        {children}
        <FormFailure form={form} />
      </PanelBody>
      <PanelFooter>
        <Button onClick={onClose}>Cancel</Button>
        {secondary}
        <SubmitButton form={form}>{action}</SubmitButton>
      </PanelFooter>
      <LeaveGuard hasUnsaved={form.hasUnsaved} />
    </Form>
  );
}

export function FormPanel({ title, ...form }: PanelFormProps & { title: string }): ReactNode {
  return (
    <SidePanel title={title} onClose={form.onClose}>
      <PanelForm {...form} />
    </SidePanel>
  );
}
