import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PERMISSIONS } from '../../../contract/permissions';
import { decide, effectivePermissions, type Resource, type GrantTerms } from './decide';
import { findEscalation } from './escalation';

const PATHS = ['o', 'o/p', 'o/q', 'o/p/x', 'o/p/y', 'o/q/z', 'n', 'n/r'];
const NAMES = ['@', 'a', 'b', 'aa', 'ab', 'a.b', 'b.a', 'a.a.b', '*.b'];
const TYPES = ['A', 'TXT', 'MX'] as const;
const HOUR = 3_600_000;
const START = Date.now();

const resourceAt = (path: string): Resource => {
  const [organizationId = '', projectId, zoneId] = path.split('/');
  return { organizationId, projectId, zoneId };
};
const optional = <T>(arbitrary: fc.Arbitrary<T>) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const pattern = fc.constantFrom('*', 'a', 'a*', '*.b', 'a.*', 'a*b', '*a*', 'a*a', '@');

const policy = fc.record({
  role: fc.subarray([...PERMISSIONS], { minLength: 1 }),
  path: fc.constantFrom(...PATHS),
  condition: optional(
    fc.record({
      names: optional(fc.array(pattern, { minLength: 1, maxLength: 2 })),
      types: optional(fc.subarray([...TYPES], { minLength: 1 })),
    }),
  ),
  hours: optional(fc.constantFrom(-1, 1, 2)),
});
type Policy = typeof policy extends fc.Arbitrary<infer T> ? T : never;

const questions = PERMISSIONS.flatMap((permission) => {
  const records = permission.startsWith('records')
    ? NAMES.flatMap((name) => TYPES.map((type) => ({ name, type })))
    : [];
  return PATHS.flatMap((path) => [undefined, ...records].map((record) => ({ permission, path, record })));
});

function grantOf({ role, path, condition, hours }: Policy): GrantTerms {
  const scope = resourceAt(path);
  return {
    scope,
    permissions: effectivePermissions(role, scope, condition ?? null),
    condition: condition ?? null,
    expiresAt: hours ? new Date(START + hours * HOUR) : null,
  };
}

/** A simple reference implementation of the rules in docs/access.md. */
function reference({ role, path, condition, hours }: Policy, question: (typeof questions)[number], inHours = 0) {
  const [kind = '', verb] = question.permission.split('.');
  const touches = (...kinds: string[]) => role.some((held) => kinds.includes(held.split('.')[0]!));
  const reads =
    { organizations: true, projects: touches('projects', 'zones', 'records'), zones: touches('zones', 'records') }[
      kind
    ] ?? touches(kind);
  const managesIt = touches('iam') && kind === [undefined, 'projects', 'zones'][path.split('/').length - 1];
  if (!(verb === 'read' ? reads || managesIt : role.includes(question.permission))) return false;

  if (hours !== undefined && hours <= inHours) return false;
  if (!`${question.path}/`.startsWith(`${path}/`)) return false;
  const deepestScope = { projects: 2, zones: 3, records: 3, iam: 3 }[kind] ?? 1;
  if (path.split('/').length > deepestScope) return false;

  if (!condition) return true;
  if (kind !== 'records') return verb === 'read' && ['organizations', 'projects', 'zones'].includes(kind);
  const { record } = question;
  if (!record) return false;
  const named = condition.names?.some((each) =>
    new RegExp(`^${each.replaceAll('.', '\\.').replaceAll('*', '.*')}$`).test(record.name),
  );
  return (named ?? true) && (condition.types?.includes(record.type) ?? true);
}

test('decide agrees with the reference implementation on every access check', () => {
  fc.assert(
    fc.property(fc.array(policy, { maxLength: 3 }), (policies) => {
      const grants = policies.map(grantOf);
      const wrong = questions.find(
        (question) =>
          decide(grants, question.permission, resourceAt(question.path), question.record).length !==
          policies.filter((each) => reference(each, question)).length,
      );
      expect(wrong).toBeUndefined();
    }),
    { numRuns: 500 },
  );
});

test('a permitted grant never allows more than the granter has, now or later', () => {
  let granted = 0;
  const near = policy.chain((held) =>
    fc.tuple(
      fc.constant(held),
      policy,
      policy.map((wanted) => ({ ...wanted, role: held.role, path: held.path })),
    ),
  );
  fc.assert(
    fc.property(near, ([first, second, wanted]) => {
      if (findEscalation([first, second].map(grantOf), [grantOf(wanted)])) return;
      granted++;
      const escalation = [0, 1.5, 3].flatMap((hours) =>
        questions.filter(
          (question) =>
            question.permission !== 'organizations.read' &&
            reference(wanted, question, hours) &&
            ![first, second].some((held) => reference(held, question, hours)),
        ),
      );
      expect(escalation).toEqual([]);
    }),
    { numRuns: 1000 },
  );
  expect(granted).toBeGreaterThan(200);
});
