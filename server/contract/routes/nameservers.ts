import { answersQuerySchema, answersSchema, delegationSchema, zoneServerSchema } from '../nameserver';
import { pageOf } from '../paging';
import type { Route } from '../route';

export const checkDelegationRoute = {
  method: 'get',
  path: '/zones/:zone/delegation',
  summary: 'Check that the domain is delegated to the zone’s nameservers',
  reply: delegationSchema,
} as const satisfies Route;

export const listZoneServersRoute = {
  method: 'get',
  path: '/zones/:zone/nameservers',
  summary: 'Ask each nameserver for the zone’s serial',
  reply: pageOf(zoneServerSchema),
} as const satisfies Route;

export const getAnswersRoute = {
  method: 'get',
  path: '/zones/:zone/answers',
  summary: 'Ask each nameserver for one record set',
  query: answersQuerySchema,
  reply: answersSchema,
} as const satisfies Route;
