import type { ReactNode } from 'react';
import { Section } from '@/components/layout/section';
import { ShortList, ShortListRow } from '@/components/lists/short-list';
import { PanelButton, Panels } from '@/components/overlays/panels';
import { RelativeTime } from '@/components/status/relative-time';
import { lacks } from '@/lib/permissions';
import { useAllItems } from '@/lib/query/paging';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useCurrentZone } from '@/systems/dns-zones';
import { useZoneUses } from '../hooks/use-templates';
import { describeMissing, describePlace } from '../lib/wording';
import type { TemplateUse } from '../types';
import { USE_PANELS } from './panels';
import { ApplyTemplateButton } from './records-actions';
import { StateBadge } from './state-badge';

const AppliedTemplatePanel = lazyPart(() => import('./applied-template-panel'));

function UseRow({ id, templateName, host, groups, isBehind, missing, appliedAt }: TemplateUse): ReactNode {
  const denied = lacks(useCurrentZone(), 'records.write');
  const label = `${templateName} at ${describePlace(host)}`;
  return (
    <ShortListRow
      title={templateName}
      note={
        <>
          Applied at {describePlace(host)} <RelativeTime at={appliedAt} />
          {groups && `. Groups: ${groups.join(', ')}`}
          {missing.length > 0 && `. ${describeMissing(missing)} An update puts them back.`}
        </>
      }
    >
      <div className="flex flex-wrap items-center justify-end gap-2">
        <StateBadge isBehind={isBehind} missing={missing} />
        <PanelButton panel={USE_PANELS.update} itemId={id} aria-label={`Update ${label}`} denied={denied}>
          Update
        </PanelButton>
        <PanelButton panel={USE_PANELS.remove} itemId={id} aria-label={`Take off ${label}`} denied={denied}>
          Take off
        </PanelButton>
      </div>
    </ShortListRow>
  );
}

function Uses(): ReactNode {
  const list = useZoneUses();
  const uses = useAllItems(list);
  const panel = (kind: 'update' | 'remove') => (close: () => void, id: string) => {
    const use = uses.find((each) => each.id === id);
    return <AppliedTemplatePanel key={id} kind={kind} use={use} isLoading={list.isFetching} onClose={close} />;
  };
  return (
    <div className="*:last:border-b-0">
      <ShortList list={list} empty="No template is applied in this zone.">
        {(use) => <UseRow {...use} />}
      </ShortList>
      <Panels panels={USE_PANELS} render={{ update: panel('update'), remove: panel('remove') }} />
    </div>
  );
}

/** The templates that are applied in the current zone. */
export function ZoneTemplatesSection(): ReactNode {
  const denied = lacks(useCurrentZone(), 'records.read');
  return (
    <Section
      title="Templates"
      description="A zone is behind if a template’s records were edited after it was applied."
      action={<ApplyTemplateButton />}
    >
      {denied ? <p className="text-muted">{denied}</p> : <Uses />}
    </Section>
  );
}
