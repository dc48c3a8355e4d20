import * as z from 'zod/mini';
import { planQuerySchema, WITH_PLAN } from '../changes';
import { listQuerySchema, pageOf } from '../paging';
import type { Route } from '../route';
import {
  applicationSchema,
  defaultTemplateEditSchema,
  defaultTemplateSchema,
  rolloutPlanSchema,
  rolloutSchema,
  templateEditQuerySchema,
  templateResultSchema,
  templateSchema,
  templateSourceSchema,
  templateSummarySchema,
  templateUseSchema,
  useRemovalSchema,
  usesQuerySchema,
  useUpdateSchema,
} from '../templates';

const ALL = '/organizations/:org/templates';
const ONE = `${ALL}/:id`;

export const listTemplatesRoute = {
  method: 'get',
  path: ALL,
  summary: 'List templates',
  query: listQuerySchema,
  reply: pageOf(templateSummarySchema),
} as const satisfies Route;

export const createTemplateRoute = {
  method: 'post',
  path: ALL,
  summary: 'Add a Domain Connect template',
  body: templateSourceSchema,
  reply: templateSchema,
  status: 201,
} as const satisfies Route;

export const getTemplateRoute = {
  method: 'get',
  path: ONE,
  summary: 'Read a template',
  reply: templateSchema,
} as const satisfies Route;

export const replaceTemplateRoute = {
  method: 'put',
  path: ONE,
  summary: 'Replace a template',
  query: templateEditQuerySchema,
  body: templateSourceSchema,
  reply: templateSchema,
} as const satisfies Route;

export const updateTemplateRoute = {
  method: 'patch',
  path: ONE,
  summary: 'Edit some fields of a template. Null removes a field',
  query: templateEditQuerySchema,
  body: z.looseObject({}),
  reply: templateSchema,
} as const satisfies Route;

export const deleteTemplateRoute = {
  method: 'delete',
  path: ONE,
  summary: 'Delete a template. Its records stay in their zones',
} as const satisfies Route;

export const listTemplateUsesRoute = {
  method: 'get',
  path: `${ONE}/uses`,
  summary: 'List where a template is applied',
  query: usesQuerySchema,
  reply: pageOf(templateUseSchema),
} as const satisfies Route;

export const planRolloutRoute = {
  method: 'post',
  path: `${ONE}/plan`,
  summary: 'Turn a template into the edits of a change request. This writes nothing',
  body: rolloutSchema,
  reply: rolloutPlanSchema,
} as const satisfies Route;

export const getDefaultTemplateRoute = {
  method: 'get',
  path: '/organizations/:org/projects/:project/default-template',
  summary: 'Read the template that new zones get',
  reply: defaultTemplateSchema,
} as const satisfies Route;

export const setDefaultTemplateRoute = {
  method: 'put',
  path: '/organizations/:org/projects/:project/default-template',
  summary: 'Choose the template that new zones get',
  body: defaultTemplateEditSchema,
  reply: defaultTemplateSchema,
} as const satisfies Route;

export const applyTemplateRoute = {
  method: 'post',
  path: '/zones/:zone/templates/:id/apply',
  summary: 'Apply a template to a zone',
  query: planQuerySchema,
  body: applicationSchema,
  reply: templateResultSchema,
  dryRunReply: z.extend(templateResultSchema, WITH_PLAN),
} as const satisfies Route;

export const listUsesInZoneRoute = {
  method: 'get',
  path: '/zones/:zone/template-uses',
  summary: 'List the templates that are applied in a zone',
  query: listQuerySchema,
  reply: pageOf(templateUseSchema),
} as const satisfies Route;

export const updateTemplateUseRoute = {
  method: 'post',
  path: '/zones/:zone/template-uses/:id/update',
  summary: 'Bring a zone up to date with a template',
  query: planQuerySchema,
  body: useUpdateSchema,
  reply: templateResultSchema,
  dryRunReply: z.extend(templateResultSchema, WITH_PLAN),
} as const satisfies Route;

export const removeTemplateUseRoute = {
  method: 'post',
  path: '/zones/:zone/template-uses/:id/remove',
  summary: 'Remove what a template added to a zone',
  query: planQuerySchema,
  body: useRemovalSchema,
  reply: templateResultSchema,
  dryRunReply: z.extend(templateResultSchema, WITH_PLAN),
} as const satisfies Route;
