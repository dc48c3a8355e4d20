import * as z from 'zod/mini';
import { WITH_PLAN } from '../changes';
import { exportQuerySchema, importQuerySchema, importResultSchema, zoneFromFileQuerySchema } from '../imports';
import type { Route } from '../route';

export const importFileRoute = {
  method: 'post',
  path: '/zones/:zone/import',
  summary: 'Import a zone file',
  query: importQuerySchema,
  body: 'file',
  reply: importResultSchema,
  dryRunReply: z.extend(importResultSchema, WITH_PLAN),
} as const satisfies Route;

export const createZoneFromFileRoute = {
  method: 'post',
  path: '/organizations/:org/projects/:project/zones/import',
  summary: 'Create a zone from a zone file',
  query: zoneFromFileQuerySchema,
  body: 'file',
  reply: importResultSchema,
  dryRunReply: z.extend(importResultSchema, WITH_PLAN),
} as const satisfies Route;

export const exportZoneRoute = {
  method: 'get',
  path: '/zones/:zone/export',
  summary: 'Download a zone file or CSV',
  query: exportQuerySchema,
  reply: 'file',
} as const satisfies Route;
