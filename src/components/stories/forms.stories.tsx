import { projectSchema } from '@contract/projects';
import type { StoryObj } from '@storybook/react-vite';
import { noop } from 'es-toolkit';
import type { ReactNode } from 'react';
import { screen } from 'storybook/test';
import { ApiError, type Failure } from '@/lib/api/api-error';
import { MOCK_REQUEST_ID } from '@/testing/mock-http';
import { partStory } from '@/testing/stories';
import { FileDrop } from '../controls/file-drop';
import { DisplayNameForm } from '../form/display-name-form';
import { Checkbox, RadioGroup, Select, TextInput } from '../form/inputs';
import { DeleteSection, GeneralSection } from '../layout/settings-sections';
import { SidePanel } from '../overlays/side-panel';

export default { title: 'Shared/Forms' };

const options = [
  { value: 'merge', label: 'Merge', description: 'Keeps the rest.' },
  { value: 'replace', label: 'Replace' },
];

export const Inputs = partStory(
  <div className="max-w-md space-y-4">
    <TextInput label="Name" hint="With a hint." value="" onChange={noop} />
    <TextInput label="Address" data error="This is not an address." value="192.0.2.256" onChange={noop} />
    <TextInput label="Fixed" readOnly value="acme" onChange={noop} />
    <TextInput label="Text" lines={3} value="" onChange={noop} />
    <Select label="Select" options={options} value="merge" onChange={noop} />
    <RadioGroup label="Radio buttons" options={options} value="merge" onChange={noop} />
    <Checkbox label="Checkbox" value onChange={noop} />
    <FileDrop label="Drop a file" hint="Or choose one." onFile={noop} />
  </div>,
  { shows: 'This is not an address.' },
);

const panel = (failure: Partial<Failure> = {}): ReactNode => {
  const error = new ApiError({
    status: 500,
    code: 'INTERNAL_ERROR',
    message: 'Something went wrong on the server.',
    requestId: MOCK_REQUEST_ID,
    ...failure,
  });
  return (
    <SidePanel title="New thing" onClose={noop}>
      <DisplayNameForm
        noun="thing"
        example={{ name: 'example', displayName: 'Example' }}
        existing={undefined}
        resourceSchema={projectSchema}
        create={() => Promise.reject(error)}
        update={() => Promise.reject(error)}
        onSaved={noop}
        onClose={noop}
      />
    </SidePanel>
  );
};

const submit: StoryObj['play'] = async ({ userEvent }) =>
  userEvent.type(await screen.findByLabelText('Name'), 'acme{Enter}');

export const Panel = partStory(panel(), { shows: 'Create thing' });
export const PanelRefused = partStory(
  panel({ status: 409, details: [{ field: 'name', message: 'This name is taken.' }] }),
  { act: submit, shows: 'This name is taken.' },
);
export const PanelFailed = partStory(panel(), { act: submit, shows: MOCK_REQUEST_ID });

const settings = (denied?: string): ReactNode => (
  <>
    <GeneralSection facts={{ Name: 'acme' }} denied={denied} panel={() => panel()} />
    <DeleteSection
      kind="thing"
      name="acme"
      consequence="Everything in it is deleted too."
      denied={denied}
      onDelete={() => Promise.resolve()}
    />
  </>
);

export const ReadOnly = partStory(settings('You need the permission things.write.'), {
  shows: /You need the permission/,
});

export const Confirmation = partStory(settings(), {
  act: async ({ userEvent }) => userEvent.click(await screen.findByRole('button', { name: 'Delete thing' })),
  shows: 'Type acme to confirm',
});
