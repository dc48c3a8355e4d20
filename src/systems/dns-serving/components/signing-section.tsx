import type { ReactNode } from 'react';
import { toUnicode } from '@contract/dns/idn';
import { KEPT_DAYS } from '@contract/zones';
import { Copyable } from '@/components/controls/copy-button';
import { TryButton } from '@/components/controls/try-button';
import { Facts, Section } from '@/components/layout/section';
import { ConfirmButton, useConfirm } from '@/components/overlays/confirm';
import { FailureNotice } from '@/components/status/failure';
import { Notice } from '@/components/status/notice';
import { ExactTime, RelativeTime } from '@/components/status/relative-time';
import { lacks } from '@/lib/permissions';
import { useCurrentZone } from '@/systems/dns-zones';
import { useSetSigning, useSigning } from '../hooks/use-serving';
import type { Signing } from '../types';

function Keys({ ds, dnskeys }: Signing): ReactNode {
  const copyable = (texts: string[], label: string): ReactNode =>
    texts.map((text) => <Copyable key={text} text={text} label={label} />);
  return (
    <Facts facts={{ 'DS record': copyable(ds, 'the DS record'), 'Or its DNSKEY': copyable(dnskeys, 'the DNSKEY') }} />
  );
}

const REPLACE_KEYS = {
  title: 'Sign with new keys?',
  description:
    'The previous keys are deleted for good. If the registrar still has their DS record, validating resolvers reject the whole domain until you replace it.',
  action: 'Replace the keys',
};

function Unsigned({ signing }: { signing?: Signing }): ReactNode {
  const denied = lacks(useCurrentZone(), 'zones.write');
  const setSigning = useSetSigning().mutateAsync;
  const { refetch } = useSigning();
  const confirm = useConfirm();

  async function turnOn(): Promise<void> {
    // Someone may have signed and unsigned the zone since this page was loaded.
    const { data: latest } = await refetch({ throwOnError: true });
    const onConfirm = (): Promise<void> => setSigning({ enabled: true });
    return latest?.previousKeysUntil ? confirm({ ...REPLACE_KEYS, onConfirm }) : onConfirm();
  }

  return (
    <Section
      title="DNSSEC"
      description="Signing lets resolvers check that answers are really yours."
      action={
        <TryButton denied={denied} onPress={turnOn}>
          Turn signing on
        </TryButton>
      }
    >
      {signing?.signedUntil && (
        <Notice tone="accent" title="Signing is being turned off">
          The DS record was removed from the parent zone. This zone stays signed until resolvers have dropped that
          record, at <ExactTime at={signing.signedUntil} />.
        </Notice>
      )}
      {signing?.previousKeysUntil && (
        <Notice
          title="The previous keys are still saved"
          actions={
            <TryButton denied={denied} onPress={() => setSigning({ enabled: true, previousKeys: true })}>
              Sign with the previous keys
            </TryButton>
          }
        >
          Use them if the registrar still has their DS record. They are deleted{' '}
          <RelativeTime at={signing.previousKeysUntil} />, or when you turn signing on with new keys.
        </Notice>
      )}
    </Section>
  );
}

function describeSigned(signing: Signing | undefined): string {
  if (!signing?.ds.length) return 'Signing is turned on. Its DS record appears here once the zone is signed.';
  if (!signing.parent) return 'The zone is signed. Give the DS record to the domain’s registrar.';
  const parent = toUnicode(signing.parent.name);
  return signing.parent.isSigned
    ? `The zone is signed. The portal keeps its DS record in ${parent} up to date.`
    : `The zone is signed, but resolvers validate it only once ${parent} is signed too. The portal then adds the DS record there.`;
}

export function SigningSection(): ReactNode {
  const zone = useCurrentZone();
  const { data: signing, error, refetch } = useSigning();
  const setSigning = useSetSigning().mutateAsync;
  if (!zone.dnssec || signing?.signedUntil) return <Unsigned signing={signing} />;

  const advice = signing?.parent
    ? 'The portal first removes the DS record from the parent zone, and keeps this zone signed until that record has expired.'
    : 'Remove the DS record at the registrar first, and wait until its TTL has passed. If signing is off while the DS record exists, validating resolvers reject the whole domain.';
  const confirm = {
    title: 'Turn signing off?',
    description: `${advice} The keys are kept for ${KEPT_DAYS} days.`,
    action: 'Turn signing off',
    name: toUnicode(zone.name),
    onConfirm: () => setSigning({ enabled: false }),
  };
  return (
    <Section
      title="DNSSEC"
      description={describeSigned(signing)}
      action={
        <ConfirmButton denied={lacks(zone, 'zones.write')} confirm={confirm}>
          Turn signing off
        </ConfirmButton>
      }
    >
      {signing?.ds.length ? (
        <Keys {...signing} />
      ) : error ? (
        <FailureNotice error={error} retry={() => void refetch()} />
      ) : (
        <p role="status" className="text-muted">
          Waiting for the nameserver’s key…
        </p>
      )}
    </Section>
  );
}
