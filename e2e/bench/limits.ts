import { range } from 'es-toolkit';
import { createTenant, type Reply, signUp } from '../../server/testing/client';
import { NO_POWERDNS } from '../support/fixtures';
import { ms, othersP99, repeat, type Row, zoneFile } from './measure';
import { onPostgres } from './postgres';

const TARGET_MS = 300;
const SETTINGS = { ...NO_POWERDNS, NODE_OPTIONS: '--max-old-space-size=512' };

/** One user sends the most that each limit allows, or more, while a user of another organization reads. */
export const benchLimits = (): Promise<Row[]> =>
  onPostgres(SETTINGS, async (_, { user, orgPath, createZone }) => {
    const [zone, other] = [await createZone(), await (await createTenant(await signUp(user.fetch))).createZone()];
    await other.import(zoneFile(100));
    const read = (): Promise<unknown> => other.client.ok('GET', `${other.path}/records`);
    await repeat(100, read);

    async function during(
      what: string,
      expected: number,
      send: () => Promise<Reply>,
      [rounds, atOnce] = [6, 1],
    ): Promise<Row> {
      const p99 = await othersP99(read, () =>
        repeat(rounds, async () => {
          for (const { status, body } of await Promise.all(range(atOnce).map(send)))
            if (status !== expected)
              throw new Error(`The reply to ${what} was ${status}: ${JSON.stringify(body).slice(0, 300)}`);
        }),
      );
      return {
        what: `Others’ p99 during ${what}`,
        measured: ms(p99),
        target: `≤ ${TARGET_MS} ms`,
        holds: p99 <= TARGET_MS,
      };
    }
    /** The body is made beforehand, because this process also times the reads. */
    function post(path: string, body: object): () => Promise<Reply> {
      const bytes = Buffer.from(JSON.stringify(body));
      return () => user.send('POST', path, bytes, { 'content-type': 'application/json' });
    }
    const propose = (edits: object[]): (() => Promise<Reply>) =>
      post(`${orgPath}/change-requests?dryRun=true`, { message: 'Large', zones: [{ name: zone.name, edits }] });
    const editsWith = (values: unknown[]): object[] =>
      range(10_000).map((n) => ({ name: `h${n}`, type: 'A', ttl: 300, baseVersion: null, values }));
    const { id } = await user.ok('POST', `${orgPath}/templates`, {
      serviceName: 'Large',
      records: [{ type: 'TXT', host: '@', data: '%a%'.repeat(10_000) }],
    });
    const apply = post(`${zone.path}/templates/${id}/apply`, { variables: { a: 'x'.repeat(4000) } });
    const generate = (): Promise<Reply> => zone.import('$GENERATE 1-249000 h$ A 192.0.2.1', 'dryRun=true');

    return [
      await during('requests with two million empty edits', 400, propose(Array<object>(2_000_000).fill({}))),
      await during(
        'requests with 10,000 edits whose values are objects',
        400,
        propose(editsWith(range(25).map(() => ({})))),
      ),
      await during('requests with 10,000 edits of 90 invalid values', 400, propose(editsWith(range(90).map(String)))),
      await during(
        'a preview of 10,000 edits of 24 addresses',
        200,
        propose(editsWith(range(24).map((n) => `192.0.2.${n}`))),
        [1, 1],
      ),
      await during('a template with 10,000 uses of a long variable', 400, apply, [50, 1]),
      await during('six previews of `$GENERATE 1-249000` at once', 200, generate, [1, 6]),
    ];
  });
