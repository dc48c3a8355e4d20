import { type ReactNode, useState } from 'react';
import { FileDrop } from '@/components/controls/file-drop';
import { TextInput } from '@/components/form/inputs';
import { PanelForm } from '@/components/form/panel-form';
import { useSaveForm } from '@/components/form/use-save-form';
import { SidePanel } from '@/components/overlays/side-panel';
import { hasStatus } from '@/lib/api/api-error';
import { useOpenTemplate } from '../hooks/use-open-template';
import { useSaveTemplate } from '../hooks/use-save-template';
import { jsonFormSchema, listProblems, toJson } from '../lib/template-json';
import type { Template } from '../types';
import { ConflictNotice } from './conflict-notice';

const MOST_FILE_BYTES = 1024 * 1024;

/** Creates a template from JSON, or replaces `existing` with it. */
export default function TemplateJsonPanel({
  existing,
  onClose,
}: {
  existing?: Template;
  onClose: () => void;
}): ReactNode {
  const { mutateAsync: save, conflict } = useSaveTemplate(existing);
  const form = useSaveForm({
    defaultValues: { json: existing ? toJson(existing.source) : '' },
    schema: jsonFormSchema,
    save,
    onSaved: useOpenTemplate(),
  });
  const [fileProblem, setFileProblem] = useState<string>();
  const error = form.failure?.error;
  const refusal = hasStatus(error, 400) ? listProblems(error.details) : '';

  function fill(json: string): void {
    setFileProblem(undefined);
    form.dismissFailure();
    form.api.setFieldValue('json', json);
  }

  function read(file: File): void {
    if (file.size > MOST_FILE_BYTES) setFileProblem(`${file.name} is over 1 MB, which is too large for a template.`);
    else file.text().then(fill, () => setFileProblem(`${file.name} could not be read.`));
  }

  return (
    <SidePanel wide title={existing ? 'Edit the template as JSON' : 'Upload a template'} onClose={onClose}>
      <PanelForm
        form={refusal ? { ...form, failure: undefined } : form}
        action={existing ? 'Save' : 'Create template'}
        status={conflict && <ConflictNotice {...conflict} />}
        onClose={onClose}
      >
        <FileDrop
          label="Choose or drop a file"
          hint="A template in the Domain Connect format, as JSON."
          onFile={read}
        />
        <form.Field name="json">
          {({ state }) => (
            <TextInput
              label="Template as JSON"
              data
              lines={12}
              hint="You can also paste it here. The portal never fetches anything from a template’s URLs."
              error={fileProblem ?? state.meta.errors[0]?.message ?? (refusal || undefined)}
              value={state.value}
              onChange={fill}
            />
          )}
        </form.Field>
      </PanelForm>
    </SidePanel>
  );
}
