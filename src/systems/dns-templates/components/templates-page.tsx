import { formatCount } from '@contract/dns/limits';
import { LayoutTemplate, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { ListPage } from '@/components/layout/list-page';
import { Line, RowLink } from '@/components/lists/cells';
import type { Column } from '@/components/lists/data-table';
import { actionsColumn } from '@/components/lists/row-actions';
import { NewButton, PanelButton, Panels } from '@/components/overlays/panels';
import { Badge } from '@/components/status/badge';
import { EmptyState } from '@/components/status/empty-state';
import { lacks } from '@/lib/permissions';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useCurrentOrganization } from '@/systems/organizations';
import { useDeleteTemplate } from '../hooks/use-delete-template';
import { useTemplates } from '../hooks/use-templates';
import type { TemplateSummary } from '../types';
import { LIST_PANELS } from './panels';

const TemplateFormPanel = lazyPart(() => import('./template-form-panel'));
const TemplateJsonPanel = lazyPart(() => import('./template-json-panel'));

function Uses({ uses, behind }: TemplateSummary): ReactNode {
  return (
    <>
      <span className="tabular-nums">{formatCount(uses)}</span>
      {behind > 0 && <Badge tone="warn">{formatCount(behind)} behind</Badge>}
    </>
  );
}

export function TemplatesPage(): ReactNode {
  const organization = useCurrentOrganization();
  const remove = useDeleteTemplate().mutateAsync;
  const denied = lacks(organization, 'zones.write');

  const columns: Column<TemplateSummary>[] = [
    {
      header: 'Template',
      width: '2fr',
      cell: ({ id, name, isBuiltIn }) => (
        <>
          <RowLink to="/orgs/$org/templates/$id" params={{ org: organization.name, id }} title={name}>
            {name}
          </RowLink>
          {isBuiltIn && <Badge>Built in</Badge>}
        </>
      ),
    },
    { header: 'Provider', narrow: 'hidden', cell: ({ provider }) => <Line>{provider}</Line> },
    {
      header: 'Description',
      width: '3fr',
      narrow: 'hidden',
      cell: ({ description }) => <Line muted>{description}</Line>,
    },
    { header: 'Records', width: '4rem', narrow: 'hidden', cell: ({ recordCount }) => recordCount },
    { header: 'Uses', width: '8rem', narrow: '5.5rem', cell: (template) => <Uses {...template} /> },
    {
      ...actionsColumn<TemplateSummary>(({ id, name, isBuiltIn, uses }) => ({
        name,
        denied: isBuiltIn ? 'A built-in template cannot be deleted.' : denied,
        remove: {
          name: uses > 0 ? name : undefined,
          description:
            'The records that it added stay in their zones. They can no longer be updated or taken off through the template.',
          onConfirm: () => remove(id),
        },
      })),
      width: '1.75rem',
    },
  ];

  return (
    <ListPage
      title="Templates"
      within={organization.displayName}
      useList={useTemplates}
      columns={columns}
      actions={
        <>
          <PanelButton panel={LIST_PANELS.upload} icon={Upload} denied={denied}>
            Upload JSON
          </PanelButton>
          <NewButton panel={LIST_PANELS.new} denied={denied}>
            New template
          </NewButton>
        </>
      }
      empty={
        <EmptyState icon={LayoutTemplate} title="No templates yet">
          A template is a list of records that you can apply to any zone.
        </EmptyState>
      }
    >
      <Panels
        panels={LIST_PANELS}
        render={{
          new: (close) => <TemplateFormPanel title="New template" onClose={close} />,
          upload: (close) => <TemplateJsonPanel onClose={close} />,
        }}
      />
    </ListPage>
  );
}
