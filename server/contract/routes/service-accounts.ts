import {
  dynamicDnsTokenSchema,
  issuedTokenSchema,
  namedPatchSchema,
  newDynamicDnsTokenSchema,
  newNamedSchema,
  newTokenSchema,
  serviceAccountSchema,
  tokenSchema,
} from '../iam';
import { listQuerySchema, pageOf } from '../paging';
import type { Route } from '../route';

const ALL = '/organizations/:org/service-accounts';
const ONE = `${ALL}/:id`;

export const listServiceAccountsRoute = {
  method: 'get',
  path: ALL,
  summary: 'List service accounts',
  query: listQuerySchema,
  reply: pageOf(serviceAccountSchema),
} as const satisfies Route;

export const createServiceAccountRoute = {
  method: 'post',
  path: ALL,
  summary: 'Create a service account',
  body: newNamedSchema,
  reply: serviceAccountSchema,
  status: 201,
} as const satisfies Route;

export const getServiceAccountRoute = {
  method: 'get',
  path: ONE,
  summary: 'Read a service account',
  reply: serviceAccountSchema,
} as const satisfies Route;

export const updateServiceAccountRoute = {
  method: 'patch',
  path: ONE,
  summary: 'Edit a service account',
  body: namedPatchSchema,
  reply: serviceAccountSchema,
} as const satisfies Route;

export const deleteServiceAccountRoute = {
  method: 'delete',
  path: ONE,
  summary: 'Delete a service account with its tokens and policies',
} as const satisfies Route;

export const listTokensRoute = {
  method: 'get',
  path: `${ONE}/tokens`,
  summary: 'List tokens',
  query: listQuerySchema,
  reply: pageOf(tokenSchema),
} as const satisfies Route;

export const createTokenRoute = {
  method: 'post',
  path: `${ONE}/tokens`,
  summary: 'Create a token',
  body: newTokenSchema,
  reply: issuedTokenSchema,
  status: 201,
} as const satisfies Route;

export const revokeTokenRoute = {
  method: 'delete',
  path: `${ONE}/tokens/:tokenId`,
  summary: 'Revoke a token',
} as const satisfies Route;

export const createCertificateTokenRoute = {
  method: 'post',
  path: '/zones/:zone/certificate-tokens',
  summary: 'Create a token that can only answer ACME challenges in this zone',
  body: newTokenSchema,
  reply: issuedTokenSchema,
  status: 201,
} as const satisfies Route;

export const createDynamicDnsTokenRoute = {
  method: 'post',
  path: '/zones/:zone/dynamic-dns-tokens',
  summary: 'Create a token that can only set the addresses of one name',
  body: newDynamicDnsTokenSchema,
  reply: dynamicDnsTokenSchema,
  status: 201,
} as const satisfies Route;
