import { type ReactNode, useState } from 'react';
import { Copyable } from '@/components/controls/copy-button';
import { PanelForm } from '@/components/form/panel-form';
import { useSaveForm } from '@/components/form/use-save-form';
import { PanelFocus, PanelResult, SidePanel } from '@/components/overlays/side-panel';
import { Notice } from '@/components/status/notice';
import {
  useSetUpTwoFactor,
  useConfirmTwoFactor,
  useDisableTwoFactor,
  useRenewRecoveryCodes,
} from '../hooks/use-account';
import { confirmationCodeSchema, passwordFormSchema } from '../lib/form-schemas';
import type { Password, TwoFactorSetup } from '../types';
import { QrCode } from './qr-code';

interface Closable {
  onClose: () => void;
}

interface PasswordStepProps<T> extends Closable {
  action: string;
  hint: string;
  save: (password: Password) => Promise<T>;
  onSaved: (result: T) => void;
}

function PasswordStep<T>({ action, hint, onClose, ...saving }: PasswordStepProps<T>): ReactNode {
  const form = useSaveForm({ defaultValues: { password: '' }, schema: passwordFormSchema, ...saving });
  return (
    <PanelForm form={form} action={action} onClose={onClose}>
      <form.Field name="password">
        {(field) => <field.Text label="Your password" type="password" autoComplete="current-password" hint={hint} />}
      </form.Field>
    </PanelForm>
  );
}

function ScanStep({ uri, onSaved, onClose }: Closable & { uri: string; onSaved: () => void }): ReactNode {
  const form = useSaveForm({
    defaultValues: { code: '' },
    schema: confirmationCodeSchema,
    save: useConfirmTwoFactor().mutateAsync,
    onSaved,
  });
  return (
    <PanelForm form={form} action="Turn on" onClose={onClose}>
      <p>Scan this QR code with an authenticator app, or enter the key below in the app.</p>
      <QrCode text={uri} label="The key as a QR code" />
      <Copyable text={new URL(uri).searchParams.get('secret') ?? uri} label="the key" />
      <form.Field name="code">
        {(field) => (
          <field.Text label="Code" data autoComplete="one-time-code" hint="Enter the six digits that the app shows." />
        )}
      </form.Field>
      <PanelFocus />
    </PanelForm>
  );
}

const RecoveryCodes = ({ codes, onClose }: Closable & { codes: string[] }): ReactNode => (
  <PanelResult onClose={onClose}>
    <Notice tone="good" title="Keep these recovery codes somewhere safe">
      Each recovery code works once, in place of an authenticator code. They are not shown again.
    </Notice>
    <Copyable text={codes.join('\n')} label="the recovery codes" />
  </PanelResult>
);

function TurnOn({ onClose }: Closable): ReactNode {
  const begin = useSetUpTwoFactor().mutateAsync;
  const [setup, setSetup] = useState<TwoFactorSetup>();
  const [isOn, setIsOn] = useState(false);
  if (!setup)
    return (
      <PasswordStep
        action="Continue"
        hint="Enter your password to confirm that it is you."
        save={begin}
        onSaved={setSetup}
        onClose={onClose}
      />
    );
  if (!isOn) return <ScanStep uri={setup.uri} onSaved={() => setIsOn(true)} onClose={onClose} />;
  return <RecoveryCodes codes={setup.recoveryCodes} onClose={onClose} />;
}

function TurnOff({ onClose }: Closable): ReactNode {
  return (
    <PasswordStep
      action="Turn off"
      hint="After this, you will need only your password to sign in."
      save={useDisableTwoFactor().mutateAsync}
      onSaved={onClose}
      onClose={onClose}
    />
  );
}

function RenewCodes({ onClose }: Closable): ReactNode {
  const renew = useRenewRecoveryCodes().mutateAsync;
  const [codes, setCodes] = useState<string[]>();
  if (codes) return <RecoveryCodes codes={codes} onClose={onClose} />;
  return (
    <PasswordStep
      action="Generate new codes"
      hint="The old codes stop working."
      save={renew}
      onSaved={setCodes}
      onClose={onClose}
    />
  );
}

const TASKS = { on: TurnOn, off: TurnOff, codes: RenewCodes };

export default function TwoFactorPanel({ task, onClose }: Closable & { task: keyof typeof TASKS }): ReactNode {
  const Task = TASKS[task];
  return (
    <SidePanel title="Two-factor authentication" onClose={onClose}>
      <Task onClose={onClose} />
    </SidePanel>
  );
}
