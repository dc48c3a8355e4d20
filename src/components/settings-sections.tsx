import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { listSearchSchema, useUrlState } from '@/lib/url-state';
import { Boundary } from './boundary';
import { Button } from './button';
import { ConfirmButton } from './confirm';
import { Facts, Section } from './section';

interface GeneralSectionProps {
  facts: Record<string, ReactNode>;
  denied?: string;
  panel: (close: () => void) => ReactNode;
}

/** A resource's own facts, and the side panel that edits them. */
export function GeneralSection({ facts, denied, panel }: GeneralSectionProps): ReactNode {
  const { current, push } = useUrlState(listSearchSchema);
  return (
    <Section
      title="General"
      action={
        <Button icon={Pencil} denied={denied} onClick={() => push({ panel: 'edit' })}>
          Edit
        </Button>
      }
    >
      <Facts facts={facts} />
      <Boundary resetKey={current.panel}>
        {current.panel === 'edit' && panel(() => push({ panel: undefined }))}
      </Boundary>
    </Section>
  );
}

interface DeleteSectionProps {
  kind: string;
  name: string;
  /** What goes with it. */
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
