import type { Page } from '@contract/paging';
import {
  deleteOperatorAccountRoute,
  getAccountLeftoversRoute,
  getOperatorAccountRoute,
  listOperatorAccountsRoute,
  updateOperatorAccountRoute,
} from '@contract/routes/operator-accounts';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ListRequest } from '@/lib/query/paging';
import type { AccountPatch, Leftovers, OperatorAccount } from '../types';

export class OperatorAccountsApiError extends ApiError {
  override name = 'OperatorAccountsApiError';
}

const send = createSend(OperatorAccountsApiError);

export const operatorAccountsApi = {
  list: (query: ListRequest, signal?: AbortSignal): Promise<Page<OperatorAccount>> =>
    send(listOperatorAccountsRoute, { query, signal }),
  get: (id: string, signal?: AbortSignal): Promise<OperatorAccount> =>
    send(getOperatorAccountRoute, { params: { id }, signal }),
  leftovers: (id: string, signal?: AbortSignal): Promise<Leftovers> =>
    send(getAccountLeftoversRoute, { params: { id }, signal }),
  update: (id: string, body: AccountPatch, signal?: AbortSignal): Promise<OperatorAccount> =>
    send(updateOperatorAccountRoute, { params: { id }, body, signal }),
  delete: (id: string, revokeTokens: boolean, signal?: AbortSignal): Promise<void> =>
    send(deleteOperatorAccountRoute, { params: { id }, query: { revokeTokens }, signal }),
};
