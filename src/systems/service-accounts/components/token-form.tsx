import { newDynamicDnsTokenSchema, newTokenSchema } from '@contract/iam';
import { type ReactNode, useState } from 'react';
import * as z from 'zod/mini';
import { Copyable } from '@/components/controls/copy-button';
import { expiryOptions, expirySchema } from '@/components/form/expiry';
import { PanelForm } from '@/components/form/panel-form';
import { useSaveForm } from '@/components/form/use-save-form';
import { Facts } from '@/components/layout/section';
import { PanelResult } from '@/components/overlays/side-panel';
import { Notice } from '@/components/status/notice';
import type { IssuedToken, NewToken } from '../types';

const schema = z.object({ name: newTokenSchema.shape.name, expiresAt: expirySchema, hostname: z.string() });
const schemaWithHostname = z.extend(schema, { hostname: newDynamicDnsTokenSchema.shape.hostname });

interface TokenFormProps<Issued> {
  name?: string;
  /** If set, the form also asks for a host name, with this hint. */
  hostnameHint?: string;
  /** A route that the token can read, for the `curl` line. */
  sampleUrl: string;
  /** More usage examples for the token. */
  usage?: (issued: Issued) => Record<string, ReactNode>;
  create: (token: NewToken & { hostname?: string }) => Promise<Issued>;
  onClose: () => void;
  children?: ReactNode;
}

/** Asks for a name and an expiry, then shows the secret, once. */
export function TokenForm<Issued extends IssuedToken>({
  name = '',
  hostnameHint,
  sampleUrl,
  usage,
  create,
  onClose,
  children,
}: TokenFormProps<Issued>): ReactNode {
  const [issued, setIssued] = useState<Issued>();
  const form = useSaveForm({
    defaultValues: { name, expiresAt: '', hostname: '' },
    schema: hostnameHint ? schemaWithHostname : schema,
    save: ({ hostname, ...token }) => create(hostnameHint ? { ...token, hostname } : token),
    onSaved: (result) => setIssued(result),
  });

  if (!issued) {
    return (
      <PanelForm form={form} action="Create token" onClose={onClose}>
        {children}
        {hostnameHint && (
          <form.Field name="hostname">{(field) => <field.Text label="Host name" hint={hostnameHint} />}</form.Field>
        )}
        <form.Field name="name">
          {(field) => (
            <field.Text
              label="Name"
              hint="Name the token after where it is used, so that you know which one to revoke."
            />
          )}
        </form.Field>
        <form.Field name="expiresAt">
          {(field) => <field.Select label="Expires" options={expiryOptions()} />}
        </form.Field>
      </PanelForm>
    );
  }
  return (
    <PanelResult onClose={onClose}>
      <Notice tone="warn" title="Copy the token now">
        It is stored only as a hash, so it cannot be shown again.
      </Notice>
      <Facts
        facts={{
          Token: <Copyable text={issued.token} label="the token" />,
          'Try it': (
            <Copyable text={`curl -H 'Authorization: Bearer ${issued.token}' '${sampleUrl}'`} label="the command" />
          ),
          ...usage?.(issued),
        }}
      />
    </PanelResult>
  );
}
