import { Link, useParams } from '@tanstack/react-router';
import { Copy, Download, Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonAnchor } from '@/components/controls/button';
import { PageHeader, Toolbar } from '@/components/layout/page';
import { PanelButton, Panels } from '@/components/overlays/panels';
import { Badge } from '@/components/status/badge';
import { Notice } from '@/components/status/notice';
import { lacks } from '@/lib/permissions';
import { lazyPart } from '@/lib/ui/lazy-part';
import { plural } from '@/lib/ui/plural';
import { useCurrentOrganization } from '@/systems/organizations';
import { useTemplate } from '../hooks/use-templates';
import { fileNameOf, toJson } from '../lib/template-json';
import type { Template, TemplateSource } from '../types';
import { TEMPLATE_PANELS } from './panels';
import { SkippedNotice } from './skipped-notice';
import { TemplateRecords } from './template-records';
import { TemplateUses } from './template-uses';

const RolloutPanel = lazyPart(() => import('./rollout-panel'));
const TemplateFormPanel = lazyPart(() => import('./template-form-panel'));
const TemplateJsonPanel = lazyPart(() => import('./template-json-panel'));

/** A copy is another template, so it does not keep the IDs of the original. */
const copyOf = (source: TemplateSource): TemplateSource => ({
  ...source,
  providerId: undefined,
  serviceId: undefined,
  serviceName: `Copy of ${source.serviceName}`,
});

function Actions({ template: { source, isBuiltIn } }: { template: Template }): ReactNode {
  const denied = lacks(useCurrentOrganization(), 'zones.write');
  const file = `data:application/json,${encodeURIComponent(toJson(source))}`;
  return (
    <>
      <ButtonAnchor icon={Download} href={file} download={fileNameOf(source)}>
        Download JSON
      </ButtonAnchor>
      <PanelButton panel={TEMPLATE_PANELS.copy} icon={Copy} denied={denied}>
        Copy
      </PanelButton>
      {!isBuiltIn && (
        <>
          <PanelButton panel={TEMPLATE_PANELS.json} denied={denied}>
            Edit as JSON
          </PanelButton>
          <PanelButton panel={TEMPLATE_PANELS.edit} icon={Pencil} denied={denied}>
            Edit
          </PanelButton>
        </>
      )}
      <PanelButton panel={TEMPLATE_PANELS.apply} variant="primary">
        Apply to zones…
      </PanelButton>
    </>
  );
}

export function TemplatePage(): ReactNode {
  const { org, id } = useParams({ from: '/_app/orgs/$org/templates/$id' });
  const template = useTemplate(id);
  const { name, provider, description, isBuiltIn, behind, skipped, source } = template;
  return (
    <div className="w-full max-w-7xl pb-6">
      <PageHeader title={name} within="Templates">
        {isBuiltIn && <Badge>Built in</Badge>}
      </PageHeader>
      <Toolbar actions={<Actions template={template} />}>
        <p className="min-w-0 text-muted wrap-anywhere">
          <Link to="/orgs/$org/templates" params={{ org }} activeOptions={{ exact: true }} className="underline">
            Template
          </Link>
          {provider && ` for ${provider}`}
        </p>
      </Toolbar>
      <div className="gutter space-y-4">
        {description && <p className="max-w-3xl whitespace-pre-wrap wrap-anywhere">{description}</p>}
        {behind > 0 && (
          <Notice
            tone="warn"
            title={`${plural(behind, 'zone is', 'zones are')} behind`}
            actions={<PanelButton panel={TEMPLATE_PANELS.update}>Update {plural(behind, 'zone')}</PanelButton>}
          >
            The template’s records were edited after it was applied there.
          </Notice>
        )}
        <SkippedNotice title="These records are skipped when the template is applied" records={skipped} />
        <TemplateRecords records={source.records} />
        <TemplateUses id={id} />
      </div>
      <Panels
        panels={TEMPLATE_PANELS}
        render={{
          edit: (close) => (
            <TemplateFormPanel key="edit" title="Edit the template" existing={template} onClose={close} />
          ),
          copy: (close) => (
            <TemplateFormPanel key="copy" title="Copy the template" source={copyOf(source)} onClose={close} />
          ),
          json: (close) => <TemplateJsonPanel existing={template} onClose={close} />,
          apply: (close) => <RolloutPanel key="apply" template={template} onClose={close} />,
          update: (close) => <RolloutPanel key="update" isUpdate template={template} onClose={close} />,
        }}
      />
    </div>
  );
}
