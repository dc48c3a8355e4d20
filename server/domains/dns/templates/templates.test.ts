import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createTeam } from '../../../testing/change-requests';
import { addMember, onZone, policyFor, TestZone, uniqueName } from '../../../testing/client';
import { startTestApi } from '../../../testing/test-api';
import { ValidationError } from '../../../modules/errors';
import { BUILT_IN_TEMPLATES } from './built-in';
import { assertValidSource, intentToApply } from './intent';

const api = await startTestApi();
const team = await createTeam(api);
const { user, orgPath } = team;
const path = `${orgPath}/templates`;

const create = async (records: object[], more = {}) =>
  (await user.ok('POST', path, { serviceName: 'Test', records, ...more })).id;
const apply = (zone, id, body = {}, query = '') =>
  zone.client.send('POST', `${zone.path}/templates/${id}/apply${query}`, body);
const usesIn = (zone) => user.all(`${zone.path}/template-uses`);
const takeOff = async (zone, templateId) =>
  user.ok(
    'POST',
    `${zone.path}/template-uses/${(await usesIn(zone)).find((use) => use.templateId === templateId).id}/remove`,
    {},
  );

async function zoneWith(file: string) {
  const zone = await team.createZone();
  if (file) await zone.import(`$TTL 300\n${file}`);
  return zone;
}

const a = (host, pointsTo = '192.0.2.9') => ({ type: 'A', host, pointsTo, ttl: 600 });
const spfm = (spfRules) => ({ type: 'SPFM', host: '@', spfRules });
const txt = (data, more = {}) => ({ type: 'TXT', host: '@', data, ...more });

describe('applying', () => {
  test.each([
    [
      'an address replaces A and AAAA',
      '@ A 192.0.2.1\n@ AAAA 2001:db8::1\n@ TXT x',
      [a('@')],
      ['@ A 192.0.2.9', '@ TXT "x"'],
    ],
    [
      'a CNAME replaces everything at its name',
      'w A 192.0.2.1\nw TXT x',
      [{ type: 'CNAME', host: 'w', pointsTo: 'x.example' }],
      ['w CNAME x.example.'],
    ],
    ['anything replaces a CNAME', 'w CNAME x.example.', [txt('x', { host: 'w' })], ['w TXT "x"']],
    [
      'MX replaces MX',
      '@ MX 5 old.example.',
      [{ type: 'MX', host: '', pointsTo: 'new.example.', priority: '1' }],
      ['@ MX 1 new.example.'],
    ],
    [
      'NS replaces everything at and below its name',
      'd TXT x\nx.d TXT x\ne TXT x',
      [{ type: 'NS', host: 'd', pointsTo: 'ns.example' }],
      ['d NS ns.example.', 'e TXT "x"'],
    ],
    ['TXT adds by default', '@ TXT old', [txt('new; "text"')], ['@ TXT "old"', '@ TXT "new; \\"text\\""']],
    ['TXT in mode All', '@ TXT old', [txt('new', { txtConflictMatchingMode: 'All' })], ['@ TXT "new"']],
    [
      'TXT in mode Prefix',
      '@ TXT k=old\n@ TXT other',
      [txt('k=new', { txtConflictMatchingMode: 'Prefix', txtConflictMatchingPrefix: 'k=' })],
      ['@ TXT "other"', '@ TXT "k=new"'],
    ],
    [
      'SPFM creates a record',
      '',
      [spfm('include:a.example'), spfm('mx')],
      ['@ TXT "v=spf1 include:a.example mx ~all"'],
    ],
    ['SPFM merges, and keeps the ending', '@ TXT "v=spf1 ~mx -all"', [spfm('mx a +all')], ['@ TXT "v=spf1 mx a -all"']],
    [
      'APEXCNAME is an ALIAS',
      '@ A 192.0.2.1',
      [{ type: 'APEXCNAME', pointsTo: 'lb.example' }],
      ['@ ALIAS lb.example.'],
    ],
    [
      'SRV has its own fields',
      '',
      [
        {
          type: 'SRV',
          service: '_sip',
          protocol: 'tls',
          name: '@',
          priority: 1,
          weight: 2,
          port: 3,
          target: 's.example',
        },
      ],
      ['_sip._tls SRV 1 2 3 s.example.'],
    ],
    [
      'other types use data',
      '',
      [{ type: 'CAA', host: '@', data: '0 issue "ca.example"' }],
      ['@ CAA 0 issue "ca.example"'],
    ],
  ])('%s', async (_, file, records, expected) => {
    const zone = await zoneWith(file);
    expect((await apply(zone, await create(records))).status).toBe(200);
    expect(await zone.lines()).toEqual(expected);
  });

  test('uses the host, the variables and the chosen groups, and skips what DNS cannot do', async () => {
    const zone = await zoneWith('');
    const id = await create([
      a('@', '%ip%'),
      { type: 'CNAME', host: 'www', pointsTo: '@', groupId: 'web' },
      txt('%host% %domain% %fqdn%', { host: 'root.%domain%.', groupId: 'web' }),
      txt('%other%', { groupId: 'other' }),
      { type: 'REDIR301', host: '@', target: 'https://%url%' },
    ]);
    const choice = { host: 'shop', variables: { ip: '192.0.2.7' }, groups: ['web'] };
    const preview = await apply(zone, id, choice, '?dryRun=true');
    expect([preview.body.summary.added, preview.body.skipped, await zone.lines(), await usesIn(zone)]).toEqual([
      3,
      [{ type: 'REDIR301', host: '@', reason: expect.stringContaining('web server') }],
      [],
      [],
    ]);
    await apply(zone, id, { ...choice, preview: preview.body.preview });
    expect(await zone.lines()).toEqual([
      `root TXT "shop ${zone.name} shop.${zone.name}"`,
      'shop A 192.0.2.7',
      `www.shop CNAME shop.${zone.name}.`,
    ]);

    await apply(zone, id, { host: 'shop', variables: { other: 'x' }, groups: ['other'] });
    expect([(await zone.lines()).length, await usesIn(zone)]).toMatchObject([4, [{ groups: ['web', 'other'] }]]);
  });

  test.each([
    [{}, 'variables.ip'],
    [{ variables: { ip: 'nonsense' } }, 'variables.ip'],
    [{ variables: { ip: '192.0.2.1', typo: 'x' } }, 'variables.typo'],
    [{ variables: { ip: '192.0.2.1' }, groups: ['typo'] }, 'groups'],
    [{ variables: { ip: '192.0.2.1' }, host: '@' }, 'host'],
  ])('refuses %j at %s', async (choice, field) => {
    const reply = await apply(await zoneWith(''), await create([a('@', '%ip%')], { hostRequired: true }), {
      host: 'h',
      ...choice,
    });
    expect([reply.status, reply.body.error.details[0].field]).toEqual([400, field]);
  });

  test('is refused if it would no longer do what its preview showed', async () => {
    const [zone, id] = [await zoneWith(''), await create([a('www')])];
    const { preview } = (await apply(zone, id, {}, '?dryRun=true')).body;
    await zone.put('www', 'A', '192.0.2.1');
    expect((await apply(zone, id, { preview })).status).toBe(409);
  });

  test('a variable never adds a record or a field', () => {
    const records = [
      txt('%v%'),
      txt('"%v%" "b"'),
      { type: 'CAA', data: '0 issue "%v%"' },
      { type: 'CAA', data: '0 %v% "x"' },
      { type: 'MX', priority: 1, pointsTo: '%v%' },
      txt('x', { host: '%v%' }),
    ];
    const value = fc.array(fc.constantFrom('a', ' ', '"', '\\', ';', '\n', '(', ')', '%v%', '%domain%', '.', '$&'), {
      minLength: 1,
      maxLength: 6,
    });
    const shapes = [/^Q$/, /^Q Q$/, /^0 issue Q$/, /^0 \w+ Q$/, /^1 \S+$/, /^Q$/];
    fc.assert(
      fc.property(value, fc.nat(records.length - 1), (parts, index) => {
        const template = { id: 't', revision: 1, source: { serviceName: 't', records: [records[index]] } };
        try {
          const resolved = intentToApply(template, 'example.com', [], { variables: { v: parts.join('') } }).records;
          return (
            resolved.length === 1 &&
            shapes[index].test(resolved[0].values.join('\n').replace(/"(?:[^"\\]|\\.)*"/g, 'Q'))
          );
        } catch (error) {
          return error instanceof ValidationError;
        }
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  test.each(BUILT_IN_TEMPLATES)('the built-in $id is valid, and adds no error', async ({ id, source }) => {
    assertValidSource(source);
    const { variables } = await user.ok('GET', `${path}/${id}`);
    const choice = { variables: Object.fromEntries(variables.map(({ name }) => [name, 'value.example'])) };
    const { body } = await apply(await zoneWith(''), id, choice, '?dryRun=true');
    expect([body.summary.added > 0, body.findings.filter(({ severity }) => severity === 'error')]).toEqual([true, []]);
  });

  test('needs the right to write every record, and goes through review', async () => {
    const [zone, id] = [await team.zoneWithWww(), await create([a('www')])];
    const limited = await addMember(team);
    await user.ok(
      'POST',
      `${orgPath}/policies`,
      policyFor(team, limited, 'dns-editor', { ...onZone(zone), condition: { names: ['www'] } }),
    );
    expect((await apply(zone.as(limited), id)).body.error).toMatchObject({
      code: 'FORBIDDEN',
      message: expect.stringContaining('every record'),
    });

    const { proposal } = (await apply(zone.as(team.author), id)).body.error;
    expect(await usesIn(zone)).toEqual([]);
    const request = await team.author.send('POST', team.path, { ...proposal, message: 'm' });
    await team.act(team.reviewer, request, 'approve');
    expect([await zone.lines(), (await usesIn(zone)).length]).toEqual([['www A 192.0.2.9'], 1]);
  });
});

describe('what the portal remembers', () => {
  test('taking a template off removes only what it added', async () => {
    const zone = await zoneWith('@ TXT "v=spf1 mx -all"\n@ TXT mine');
    const id = await create([spfm('mx include:a.example'), txt('mine'), txt('its'), a('www')]);
    await apply(zone, id);
    await zone.put('www', 'A', '192.0.2.9', '192.0.2.10');
    await takeOff(zone, id);
    expect([(await zone.lines()).toSorted(), await usesIn(zone)]).toEqual([
      ['@ TXT "mine"', '@ TXT "v=spf1 mx -all"', 'www A 192.0.2.10'],
      [],
    ]);
  });

  test('what two templates need stays until both are taken off', async () => {
    const zone = await zoneWith('');
    const ids = [await create([spfm('mx a'), txt('both')]), await create([spfm('mx'), txt('both')])];
    for (const id of ids) await apply(zone, id);
    await takeOff(zone, ids[0]);
    expect((await zone.lines()).toSorted()).toEqual(['@ TXT "both"', '@ TXT "v=spf1 mx ~all"']);
    await takeOff(zone, ids[1]);
    expect(await zone.lines()).toEqual([]);
  });

  test('revert and restore take the memory back too', async () => {
    const [zone, id] = [await zoneWith(''), await create([a('www')])];
    const { number } = (await apply(zone, id)).body;
    await user.ok('POST', `${zone.path}/changes/${number}/revert`, {});
    expect(await usesIn(zone)).toEqual([]);
    await user.ok('POST', `${zone.path}/restore`, { number });
    expect([await zone.lines(), (await usesIn(zone)).length]).toEqual([['www A 192.0.2.9'], 1]);
  });

  test('many zones get it, and then its update, as one change request each', async () => {
    const zones = [await zoneWith(''), await zoneWith('')];
    const id = await create([a('old')]);
    async function rollOut(rollout) {
      const plan = await user.ok('POST', `${path}/${id}/plan`, rollout);
      return { ...plan, request: await user.send('POST', team.path, { message: 'm', zones: plan.zones }) };
    }
    const first = await rollOut({ zones: [...zones.map(({ name }) => name), 'absent.test'] });
    expect([first.request.body.state, first.skipped.map(({ zone }) => zone)]).toEqual(['applied', ['absent.test']]);

    await user.ok('PATCH', `${path}/${id}`, { description: 'Only words' });
    expect(await user.ok('GET', `${path}/${id}`)).toMatchObject({ uses: 2, behind: 0 });
    await user.ok('PATCH', `${path}/${id}`, { records: [a('new', '%ip%')] });
    expect(await user.all(`${path}/${id}/uses?behind=true`)).toHaveLength(2);
    // This zone already has the new records, so only the memory changes.
    await zones[1].put('old', 'A');
    await zones[1].put('new', 'A', '192.0.2.5');

    const { request } = await rollOut({ update: true, variables: { ip: '192.0.2.5' } });
    expect([await zones[0].lines(), (await user.ok('GET', `${path}/${id}`)).behind]).toEqual([['new A 192.0.2.5'], 0]);
    await team.act(user, request, 'revert');
    expect([await zones[0].lines(), (await user.ok('GET', `${path}/${id}`)).behind]).toEqual([['old A 192.0.2.9'], 2]);
  });

  test('a project’s default goes into new forward zones, unless they choose otherwise', async () => {
    const tenant = await api.tenant();
    await tenant.user.ok('PUT', `${tenant.orgPath}/projects/production/default-template`, {
      template: { id: 'lets-encrypt-caa' },
    });
    const linesOf = async (body) =>
      new TestZone(
        tenant.user,
        (await tenant.user.ok('POST', tenant.zonesPath, { name: `${uniqueName('z')}.test`, ...body })).name,
      ).lines();
    expect(await linesOf({})).toEqual(['@ CAA 0 issue "letsencrypt.org"']);
    expect(await linesOf({ template: null })).toEqual([]);
    expect(await linesOf({ name: '10.77.0.0/16' })).toEqual([]);
    expect(await linesOf({ template: { id: 'no-mail', groups: [] } })).toEqual([
      '@ TXT "v=spf1 -all"',
      '_dmarc TXT "v=DMARC1; p=reject"',
    ]);
  });
});

describe('editing', () => {
  test.each([
    [{ type: 'MX', pointsTo: 'x.example' }, 'records.0.priority'],
    [a('@', 'nonsense'), 'records.0.pointsTo'],
    [{ ...a('@'), ttl: 'soon' }, 'records.0.ttl'],
    [spfm('include'), 'records.0.spfRules'],
  ])('refuses %j at %s', async (record, field) => {
    const { status, body } = await user.send('POST', path, { serviceName: 'x', records: [record] });
    expect([status, body.error.details[0].field]).toEqual([400, field]);
  });

  test('keeps unknown fields, refuses a stale edit, and leaves the records when deleted', async () => {
    const source = {
      serviceName: 'x',
      records: [{ ...a('www'), essential: 'OnApply' }],
      logoUrl: 'https://logo.example',
    };
    const { id, revision } = await user.ok('POST', path, source);
    const zone = await zoneWith('');
    await apply(zone, id);
    expect((await user.ok('PUT', `${path}/${id}?revision=${revision}`, source)).source).toEqual(source);
    expect((await user.send('PUT', `${path}/${id}?revision=${revision}`, source)).status).toBe(409);
    expect((await user.send('DELETE', `${path}/fastmail`)).status).toBe(409);
    await user.ok('DELETE', `${path}/${id}`);
    expect([await zone.lines(), await usesIn(zone)]).toEqual([['www A 192.0.2.9'], []]);
  });
});

describe('a project’s default', () => {
  async function projectWithDefault(template: object) {
    const name = uniqueName('project');
    await user.ok('POST', `${orgPath}/projects`, { name });
    const defaultPath = `${orgPath}/projects/${name}/default-template`;
    await user.ok('PUT', defaultPath, { template });
    return { name, defaultPath };
  }

  test('shows its variables only to someone who may read all the project’s records', async () => {
    const template = { id: await create([txt('%code%')]), variables: { code: 'secret' } };
    const [{ name, defaultPath }, member] = [await projectWithDefault(template), await addMember(team)];
    const terms = { scope: { kind: 'project', name }, condition: { names: ['lab'] } };
    await user.ok('POST', `${orgPath}/policies`, policyFor(team, member, 'dns-editor', terms));
    expect([await user.ok('GET', defaultPath), await member.ok('GET', defaultPath)]).toEqual([
      { template },
      { template: { id: template.id } },
    ]);
  });

  test('goes with its template, also if the ID was given in capitals', async () => {
    const id = await create([txt('x')]);
    const { defaultPath } = await projectWithDefault({ id: id.toUpperCase() });
    await user.ok('DELETE', `${path}/${id}`);
    expect(await user.ok('GET', defaultPath)).toEqual({ template: null });
  });
});
