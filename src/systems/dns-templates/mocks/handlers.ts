import { remove } from 'es-toolkit';
import type { HttpHandler } from 'msw';
import {
  applyTemplateRoute,
  createTemplateRoute,
  deleteTemplateRoute,
  getDefaultTemplateRoute,
  getTemplateRoute,
  listTemplatesRoute,
  listTemplateUsesRoute,
  listUsesInZoneRoute,
  planRolloutRoute,
  removeTemplateUseRoute,
  replaceTemplateRoute,
  setDefaultTemplateRoute,
  updateTemplateUseRoute,
} from '@contract/routes/templates';
import { withPlan } from '@/systems/dns-plans/mocks';
import { failure, intercept, mock, notFound, page, type Target } from '@/testing/mock-http';
import type { ChosenTemplate, RolloutPlan, Template, TemplateResult, TemplateUse } from '../types';
import { aTemplate, aTemplateResult, aUse } from './fixtures';

const resultOf = (zone: string, { dryRun }: { dryRun: boolean }): TemplateResult =>
  withPlan(zone, aTemplateResult({ number: dryRun ? null : 5 }));

/** A reverse zone is skipped. Each other zone gets one edit. */
function planFor(templateId: string, names: string[]): RolloutPlan {
  const reverse = names.filter((name) => name.endsWith('.arpa'));
  const id = '00000000-0000-4000-8000-000000000001';
  const after = { id, templateId, host: '@', variables: {}, groups: null, digest: 'digest', added: [] };
  return {
    zones: names
      .filter((name) => !reverse.includes(name))
      .map((name) => ({
        name,
        edits: [{ name: 'shop', type: 'A', ttl: 300, values: ['192.0.2.80'], baseVersion: null }],
        templateUses: [{ before: null, after }],
      })),
    skipped: reverse.map((zone) => ({ zone, reason: 'You may not write its records.' })),
  };
}

export const hasDefaultTemplate = (template: ChosenTemplate): HttpHandler =>
  mock(getDefaultTemplateRoute, () => ({ template }));

function zoneHandlers(uses: TemplateUse[]): HttpHandler[] {
  return [
    mock(listUsesInZoneRoute, ({ params, query }) =>
      page(
        query,
        uses.filter(({ zone }) => zone === params.zone),
      ),
    ),
    mock(applyTemplateRoute, ({ params, query, body }) => {
      const { host = '@', variables = {} } = body;
      if (!query.dryRun)
        uses.push(aUse({ id: `use-${uses.length + 1}`, zone: params.zone, host, variables, isBehind: false }));
      return resultOf(params.zone, query);
    }),
    mock(updateTemplateUseRoute, ({ params, query }) => {
      const use = uses.find(({ id }) => id === params.id);
      if (!use) return notFound();
      if (!query.dryRun) use.isBehind = false;
      return resultOf(params.zone, query);
    }),
    mock(removeTemplateUseRoute, ({ params, query }) => {
      if (!uses.some(({ id }) => id === params.id)) return notFound();
      if (!query.dryRun) remove(uses, ({ id }) => id === params.id);
      return resultOf(params.zone, query);
    }),
  ];
}

/** Every change has the same diff. Only the API works out what a template does. */
export function templateHandlers(templates: Template[], uses: TemplateUse[]): HttpHandler[] {
  let projectDefault: ChosenTemplate | null = null;
  const usesOf = (id: string, onlyBehind: boolean): TemplateUse[] =>
    uses.filter(({ templateId, isBehind }) => templateId === id && (isBehind || !onlyBehind));
  return [
    ...zoneHandlers(uses),
    mock(listTemplatesRoute, ({ query }) => page(query, templates)),
    mock(createTemplateRoute, ({ body }) => {
      const created = aTemplate(body);
      templates.push(created);
      return created;
    }),
    mock(getTemplateRoute, ({ params }) => templates.find(({ id }) => id === params.id) ?? notFound()),
    mock(replaceTemplateRoute, ({ params, body }) => {
      const found = templates.find(({ id }) => id === params.id);
      if (!found) return notFound();
      return Object.assign(found, { source: body, name: body.serviceName, revision: found.revision + 1 });
    }),
    mock(deleteTemplateRoute, ({ params }) => void remove(templates, ({ id }) => id === params.id)),
    mock(listTemplateUsesRoute, ({ params, query }) => page(query, usesOf(params.id, query.behind))),
    mock(planRolloutRoute, ({ params, body }) => {
      const { zones = usesOf(params.id, true).map(({ zone }) => zone) } = body;
      return planFor(params.id, zones);
    }),
    mock(getDefaultTemplateRoute, () => ({ template: projectDefault })),
    mock(setDefaultTemplateRoute, ({ body }) => {
      projectDefault = body.template;
      return { template: projectDefault };
    }),
  ];
}

/** Refuses one write, with a message for each of these fields. */
export function refusesOnce(target: Target, problems: Record<string, string>): HttpHandler {
  const details = Object.entries(problems).map(([field, message]) => ({ field, message }));
  return intercept(target, () => failure('VALIDATION_ERROR', 'It is not valid.', details), { once: true });
}
