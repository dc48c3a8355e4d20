import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { definePanel } from '@/lib/routing/panels';
import { ConfirmButton } from '../overlays/confirm';
import { PanelButton, Panels } from '../overlays/panels';
import { RelativeTime } from '../status/relative-time';
import { Facts, Section } from './section';

const PANELS = { edit: definePanel('edit') };

interface GeneralSectionProps {
  facts: Record<string, ReactNode>;
  denied?: string;
  panel: (close: () => void) => ReactNode;
}

export const namesOf = ({
  name,
  displayName,
  createdAt,
}: Record<'name' | 'displayName' | 'createdAt', string>): GeneralSectionProps['facts'] => ({
  Name: <code className="data">{name}</code>,
  'Display name': displayName,
  Created: <RelativeTime at={createdAt} />,
});

/** A resource's properties, and the side panel that edits them. */
export function GeneralSection({ facts, denied, panel }: GeneralSectionProps): ReactNode {
  return (
    <Section
      title="General"
      action={
        <PanelButton panel={PANELS.edit} icon={Pencil} denied={denied}>
          Edit
        </PanelButton>
      }
    >
      <Facts facts={facts} />
      <Panels panels={PANELS} render={{ edit: panel }} />
    </Section>
  );
}

interface DeleteSectionProps {
  kind: string;
  name: string;
  /** Describes what else is deleted with the resource. */
  consequence: string;
  denied?: string;
  onDelete: () => Promise<unknown>;
}

export function DeleteSection({ kind, name, consequence, denied, onDelete }: DeleteSectionProps): ReactNode {
  const action = `Delete ${kind}`;
  const confirm = { title: `Delete ${name}?`, description: consequence, action, name, onConfirm: onDelete };
  return (
    <Section
      title={`Delete this ${kind}`}
      description={consequence}
      action={
        <ConfirmButton className="text-bad" denied={denied} confirm={confirm}>
          {action}
        </ConfirmButton>
      }
    />
  );
}
