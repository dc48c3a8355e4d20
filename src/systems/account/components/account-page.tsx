import { Pencil } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '@/components/controls/button';
import { TryButton } from '@/components/controls/try-button';
import { PageHeader } from '@/components/layout/page';
import { Facts, Section, Sections } from '@/components/layout/section';
import { PanelButton, Panels } from '@/components/overlays/panels';
import { Badge } from '@/components/status/badge';
import { Boundary } from '@/components/status/boundary';
import { FormSkeleton } from '@/components/status/skeleton';
import { definePanel } from '@/lib/routing/panels';
import { lazyPart } from '@/lib/ui/lazy-part';
import { ProviderFailure, useInstance, useProviderRedirect, useUser } from '@/systems/session';
import { useAccount } from '../hooks/use-account';
import { useLinkFailure } from '../hooks/use-link-failure';
import { SignInsSection } from './sign-ins-section';
import { VerificationNotice } from './verification-notice';

const RenamePanel = lazyPart(() => import('./rename-panel'));
const PasswordPanel = lazyPart(() => import('./password-panel'));
const TwoFactorPanel = lazyPart(() => import('./two-factor-panel'));

const PANELS = {
  edit: definePanel('edit'),
  password: definePanel('password'),
  twoFactor: definePanel('two-factor'),
  twoFactorOff: definePanel('two-factor-off'),
  recoveryCodes: definePanel('recovery-codes'),
};

function PasswordSections({ hasTwoFactor }: { hasTwoFactor: boolean }): ReactNode {
  return (
    <>
      <Section
        title="Password"
        description="Changing it signs you out everywhere else."
        action={<PanelButton panel={PANELS.password}>Change password</PanelButton>}
      />
      <Section
        title="Two-factor authentication"
        description={`${hasTwoFactor ? 'On. Signing in requires your password and' : 'Off. Turn it on to require your password and'} a code from an authenticator app.`}
        action={
          hasTwoFactor ? (
            <div className="flex gap-2">
              <PanelButton panel={PANELS.recoveryCodes}>New recovery codes</PanelButton>
              <PanelButton panel={PANELS.twoFactorOff}>Turn off</PanelButton>
            </div>
          ) : (
            <PanelButton panel={PANELS.twoFactor}>Turn on</PanelButton>
          )
        }
      />
    </>
  );
}

/** For an instance that has passwords turned off. */
function CollapsedPasswordSections({ hasTwoFactor }: { hasTwoFactor: boolean }): ReactNode {
  const [isShown, setIsShown] = useState(false);
  return (
    <>
      <Section
        title="Passwords are turned off"
        description="A password works only for an account that was let in from the server’s shell."
        action={
          <Button variant="quiet" aria-expanded={isShown} onClick={() => setIsShown(!isShown)}>
            Password settings
          </Button>
        }
      />
      {isShown && <PasswordSections hasTwoFactor={hasTwoFactor} />}
    </>
  );
}

function ProviderSection({ isConnected }: { isConnected: boolean }): ReactNode {
  const { singleSignOn } = useInstance();
  const linkFailure = useLinkFailure();
  const redirect = useProviderRedirect().mutateAsync;
  const connect = (): Promise<void> => redirect({ purpose: 'connect', onSuccess: '/account', onFailure: '/account' });
  return (
    singleSignOn && (
      <Section
        title="Single sign-on"
        description={`${isConnected ? 'You can' : 'Connect your account to'} sign in with ${singleSignOn}.`}
        action={isConnected ? <Badge tone="good">Connected</Badge> : <TryButton onPress={connect}>Connect</TryButton>}
      >
        {!linkFailure && <ProviderFailure />}
      </Section>
    )
  );
}

export function AccountPage(): ReactNode {
  const { name, email } = useUser();
  const { hasPassword, hasTwoFactor, hasSingleSignOn, isVerified } = useAccount();
  const { passwordSignIn } = useInstance();
  return (
    <>
      <PageHeader title="Your account" />
      <Sections>
        <VerificationNotice isVerified={isVerified} />
        <Section
          title="General"
          action={
            <PanelButton panel={PANELS.edit} icon={Pencil}>
              Edit
            </PanelButton>
          }
        >
          <Facts facts={{ Name: name, Email: email }} />
        </Section>
        {hasPassword && passwordSignIn && <PasswordSections hasTwoFactor={hasTwoFactor} />}
        <ProviderSection isConnected={hasSingleSignOn} />
        {hasPassword && !passwordSignIn && <CollapsedPasswordSections hasTwoFactor={hasTwoFactor} />}
        <Boundary fallback={<FormSkeleton />}>
          <SignInsSection />
        </Boundary>
      </Sections>
      <Panels
        panels={PANELS}
        render={{
          edit: (close) => <RenamePanel onClose={close} />,
          password: (close) => <PasswordPanel onClose={close} />,
          twoFactor: (close) => <TwoFactorPanel task="on" onClose={close} />,
          twoFactorOff: (close) => <TwoFactorPanel task="off" onClose={close} />,
          recoveryCodes: (close) => <TwoFactorPanel task="codes" onClose={close} />,
        }}
      />
    </>
  );
}
