import { Pencil } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { Badge } from '@/components/badge';
import { Boundary } from '@/components/boundary';
import { PanelButton, Panels } from '@/components/list-page';
import { PageHeader } from '@/components/page';
import { Facts, Section, Sections } from '@/components/section';
import { FormSkeleton } from '@/components/skeleton';
import { TryButton } from '@/components/try-button';
import { ProviderFailure, useInstance, useProviderTrip, useUser } from '@/systems/session';
import { useAccount } from '../hooks/use-account';
import { SignInsSection } from './sign-ins-section';

const NamePanel = lazy(() => import('./name-panel'));
const PasswordPanel = lazy(() => import('./password-panel'));
const TwoFactorPanel = lazy(() => import('./two-factor-panel'));

function PasswordSections({ hasTwoFactor }: { hasTwoFactor: boolean }): ReactNode {
  return (
    <>
      <Section
        title="Password"
        description="Changing it signs you out everywhere else."
        action={<PanelButton panel="password">Change password</PanelButton>}
      />
      <Section
        title="Two-factor authentication"
        description={`${hasTwoFactor ? 'On. Your password is followed by' : 'Off. Turn it on to follow your password with'} a code from an authenticator app.`}
        action={
          hasTwoFactor ? (
            <div className="flex gap-2">
              <PanelButton panel="recovery-codes">New recovery codes</PanelButton>
              <PanelButton panel="two-factor-off">Turn off</PanelButton>
            </div>
          ) : (
            <PanelButton panel="two-factor">Turn on</PanelButton>
          )
        }
      />
    </>
  );
}

function ProviderSection({ isConnected }: { isConnected: boolean }): ReactNode {
  const { singleSignOn } = useInstance();
  const visit = useProviderTrip();
  const connect = (): Promise<void> => visit({ purpose: 'connect', onSuccess: '/account', onFailure: '/account' });
  return (
    singleSignOn && (
      <Section
        title="Single sign-on"
        description={`${isConnected ? 'You can' : 'Connect your account to'} sign in with ${singleSignOn}.`}
        action={isConnected ? <Badge tone="good">Connected</Badge> : <TryButton onPress={connect}>Connect</TryButton>}
      >
        <ProviderFailure />
      </Section>
    )
  );
}

export function AccountPage(): ReactNode {
  const { name, email } = useUser();
  const { hasPassword, hasTwoFactor, hasSingleSignOn } = useAccount();
  return (
    <>
      <PageHeader title="Your account" />
      <Sections>
        <Section
          title="General"
          action={
            <PanelButton panel="edit" icon={Pencil}>
              Edit
            </PanelButton>
          }
        >
          <Facts facts={{ Name: name, Email: email }} />
        </Section>
        {hasPassword && <PasswordSections hasTwoFactor={hasTwoFactor} />}
        <ProviderSection isConnected={hasSingleSignOn} />
        <Boundary fallback={<FormSkeleton />}>
          <SignInsSection />
        </Boundary>
      </Sections>
      <Panels
        panels={{
          edit: (close) => <NamePanel onClose={close} />,
          password: (close) => <PasswordPanel onClose={close} />,
          'two-factor': (close) => <TwoFactorPanel task="on" onClose={close} />,
          'two-factor-off': (close) => <TwoFactorPanel task="off" onClose={close} />,
          'recovery-codes': (close) => <TwoFactorPanel task="codes" onClose={close} />,
        }}
      />
    </>
  );
}
