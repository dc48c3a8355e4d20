import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { Facts, Section } from '@/components/layout/section';
import { PanelButton, Panels } from '@/components/overlays/panels';
import { Boundary } from '@/components/status/boundary';
import { lacks } from '@/lib/permissions';
import { useOrgScope } from '@/lib/query/scope';
import { definePanel } from '@/lib/routing/panels';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useCurrentProject } from '@/systems/projects';
import { useDefaultTemplate } from '../hooks/use-default-template';
import { useTemplate } from '../hooks/use-templates';
import { describeVariables } from '../lib/wording';
import type { ChosenTemplate } from '../types';

const DefaultTemplatePanel = lazyPart(() => import('./default-template-panel'));

const PANELS = { choose: definePanel('default-template') };

function Chosen({ id, host, groups, variables }: ChosenTemplate): ReactNode {
  const { org } = useOrgScope();
  const link = (
    <Link to="/orgs/$org/templates/$id" params={{ org, id }} className="text-accent underline">
      {useTemplate(id).name}
    </Link>
  );
  return (
    <Facts
      facts={{ Template: link, Host: host, Groups: groups?.join(', '), Variables: describeVariables(variables) }}
    />
  );
}

function Current(): ReactNode {
  const chosen = useDefaultTemplate();
  return chosen ? <Chosen {...chosen} /> : <p className="text-muted">This project has no default template.</p>;
}

export function DefaultTemplateSection(): ReactNode {
  const project = useCurrentProject();
  const hidden = lacks(project, 'zones.read');
  return (
    <Section
      title="Default template"
      description="It is applied to each new zone in this project, unless its creator chooses another. Reverse zones do not get it."
      action={
        <PanelButton panel={PANELS.choose} denied={lacks(project, 'projects.write') ?? lacks(project, 'records.write')}>
          Choose template
        </PanelButton>
      }
    >
      <Boundary fallback={<p className="text-muted">Loading…</p>}>
        {hidden ? <p className="text-muted">{hidden}</p> : <Current />}
      </Boundary>
      <Panels panels={PANELS} render={{ choose: (close) => <DefaultTemplatePanel onClose={close} /> }} />
    </Section>
  );
}
