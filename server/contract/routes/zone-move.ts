import { dryRunQuerySchema } from '../changes';
import type { Route } from '../route';
import { movePreviewSchema, zoneMoveSchema } from '../zone-move';
import { zoneSchema } from '../zones';

/* Separate from `zones.ts`, which is in the portal's entry chunk. The preview's schema imports all the IAM schemas. */

export const moveZoneRoute = {
  method: 'post',
  path: '/zones/:zone/move',
  summary: 'Move a zone to another project. A dry run says who gains and loses access',
  query: dryRunQuerySchema,
  body: zoneMoveSchema,
  reply: zoneSchema,
  dryRunReply: movePreviewSchema,
} as const satisfies Route;
