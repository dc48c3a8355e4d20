import { setTimeout as sleep } from 'node:timers/promises';
import { median } from 'es-toolkit';
import { Client } from 'pg';
import { createTenant, signUp, type Tenant } from '../../server/testing/client';
import { NO_POWERDNS } from '../support/fixtures';
import { waitFor } from '../support/server';
import { ms, repeat, type Row, timed, zoneFile } from './measure';
import { onPostgres } from './postgres';
import { ADD_ZONE_ROWS } from './zone-rows';

/** Copies the only zone with its records, which is much quicker than the API. */
const COPY_ZONE = `
  insert into zones (organization_id, project_id, name, serial, last_change, record_count)
  select organization_id, project_id, md5(n::text) || '.test', serial, last_change, record_count from zones, generate_series(2, 10000) n;
  ${ADD_ZONE_ROWS};
  insert into record_sets (zone_id, sort_key, type, name, ttl, "values", comment, search_text, version)
  select copy.id, sort_key, type, sets.name, ttl, "values", comment, search_text, version
  from record_sets sets, (select id from zones where revision = 0 limit 999) copy;
  analyze`;

/** Runs `work` among 10,000 zones, and gives it the names of the 1,000 that have records. */
const amongManyZones = (work: (tenant: Tenant, names: string[]) => Promise<Row[]>): Promise<Row[]> =>
  onPostgres(NO_POWERDNS, async (_, tenant, url) => {
    await (await tenant.createZone()).import(`${zoneFile(20)}www 300 A 192.0.2.1`);
    const database = new Client(url);
    await database.connect();
    await database.query(COPY_ZONE);
    const { rows } = await database.query<{ name: string }>(
      'select name from zones where id in (select zone_id from record_sets)',
    );
    await database.end();
    const names = rows.map(({ name }) => name);
    return work(tenant, names);
  });

export const benchRequests = (): Promise<Row[]> =>
  amongManyZones(async ({ user, orgPath }) => {
    let request = { message: 'Move', zones: [] };
    const preview = await timed(async () => {
      const { zones } = await user.ok('POST', `${orgPath}/replacements`, {
        value: '192.0.2.1',
        replaceWith: '198.51.100.1',
      });
      request = { ...request, zones };
      await user.ok('POST', `${orgPath}/change-requests?dryRun=true`, request);
    });
    const apply = await timed(() => user.ok('POST', `${orgPath}/change-requests`, request));
    if (request.zones.length !== 1000) throw new Error(`The address was found in ${request.zones.length} zones.`);
    return [
      {
        what: 'Replacing an address in 1,000 of 10,000 zones: preview; apply',
        measured: `${ms(preview)}; ${ms(apply)}`,
        target: '≤ 2 s; ≤ 10 s',
        holds: preview <= 2000 && apply <= 10_000,
      },
    ];
  });

const MAIL_TEMPLATE = {
  serviceName: 'Mail',
  records: [
    { type: 'MX', host: '@', pointsTo: 'mx1.example.net', priority: 10, ttl: 3600 },
    { type: 'MX', host: '@', pointsTo: 'mx2.example.net', priority: 20, ttl: 3600 },
    { type: 'SPFM', host: '@', spfRules: 'include:spf.example.net' },
    { type: 'TXT', host: '_dmarc', data: 'v=DMARC1; p=reject', ttl: 3600 },
    { type: 'CNAME', host: 'mail._domainkey', pointsTo: 'dkim.example.net', ttl: 3600 },
  ],
};

export const benchTemplates = (): Promise<Row[]> =>
  amongManyZones(async ({ user, orgPath }, names) => {
    const { id } = await user.ok('POST', `${orgPath}/templates`, MAIL_TEMPLATE);
    let request = { message: 'Set up mail', zones: [] };
    const preview = await timed(async () => {
      const { zones } = await user.ok('POST', `${orgPath}/templates/${id}/plan`, { zones: names });
      request = { ...request, zones };
      await user.ok('POST', `${orgPath}/change-requests?dryRun=true`, request);
    });
    const apply = await timed(() => user.ok('POST', `${orgPath}/change-requests`, request));
    const { uses } = await user.ok('GET', `${orgPath}/templates/${id}`);
    if (uses !== 1000) throw new Error(`The template was applied to ${uses} zones.`);
    return [
      {
        what: 'A template on 1,000 of 10,000 zones: preview; apply',
        measured: `${ms(preview)}; ${ms(apply)}`,
        target: 'apply ≤ 10 s',
        holds: apply <= 10_000,
      },
    ];
  });

const SCHEDULE = { openRequests: 2000, runs: 5, aheadMs: 1500 };

/** Returns a function that requests one more value in the apex TXT set of a new zone, and gives the request's path. */
async function requesterIn(
  { user, orgPath, createZone }: Tenant,
  requireReview: boolean,
): Promise<(value: string, applyAt?: Date) => Promise<string>> {
  const { name, path } = await createZone();
  await user.ok('PATCH', path, { requireReview });
  return async (value, applyAt) => {
    const zones = [{ name, edits: [{ name: '@', type: 'TXT', add: [value] }] }];
    const { id } = await user.ok('POST', `${orgPath}/change-requests`, { message: value, zones, applyAt });
    return `${orgPath}/change-requests/${id}`;
  };
}

export const benchSchedule = (): Promise<Row[]> =>
  onPostgres(NO_POWERDNS, async (_, busy) => {
    const other = await createTenant(await signUp(busy.user.fetch));
    const [requestInBusy, requestInOther] = [await requesterIn(busy, true), await requesterIn(other, false)];
    await repeat(SCHEDULE.openRequests, (index) => requestInBusy(`open-${index}`));

    const delays = await repeat(SCHEDULE.runs, async (run) => {
      // This changes the set that every open request edits, so each of them is compared with the zone again.
      await busy.user.ok('POST', `${await requestInBusy(`urgent-${run}`)}/override`, { comment: 'It is urgent.' });
      // Uneven waits keep the runs from falling in step with the portal's timers.
      const applyAt = new Date(Date.now() + SCHEDULE.aheadMs + run * 130);
      const path = await requestInOther(`scheduled-${run}`, applyAt);
      await sleep(applyAt.getTime() - Date.now());
      await waitFor('the scheduled change', async () => (await other.user.ok('GET', path)).state === 'applied');
      return Date.now() - applyAt.getTime();
    });
    const longest = Math.max(...delays);
    return [
      {
        what: 'Delay of a scheduled change, while another organization’s zone has 2,000 open requests',
        measured: `${ms(median(delays))}, at most ${ms(longest)}`,
        target: '≤ 2 s',
        holds: longest <= 2000,
      },
    ];
  });
