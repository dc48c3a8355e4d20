import type { Page } from '@contract/paging';
import { ApiError } from '@/lib/api-error';
import { createHttp, path } from '@/lib/http';
import type { ListRequest } from '@/lib/paging';
import { findingPageSchema } from '../lib/dns-health-schemas';
import type { Finding } from '../types';

class DnsHealthApiError extends ApiError {}

const http = createHttp(DnsHealthApiError);

export const dnsHealthApi = {
  findings: (zone: string, query: ListRequest, signal?: AbortSignal): Promise<Page<Finding>> =>
    http.get(path`zones/${zone}/findings`, findingPageSchema, { query, signal }),
};
