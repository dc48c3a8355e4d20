// The API's import rules, which "The API" in docs/architecture.md describes. A domain's floor is read from its path, so
// a new domain needs no entry here.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

const FLOORS = ['core', 'tenancy', 'dns', 'serving', 'workflows', 'views', 'protocols', 'admin'];

/** From the bottom up. A file may import from its own level and from those before it. */
const LEVELS = [
  'contract',
  'modules',
  'db',
  'context',
  'middleware',
  ...FLOORS.map((floor) => `domains/${floor}`),
  'runtime',
  'cli',
];

const TEST_CODE = /^server\/testing\/|\.test\.ts$/;

/** @type {(path: string) => number} */
const levelOf = (path) => LEVELS.findIndex((level) => new RegExp(`^server/${level}([/.]|$)`).test(path));

/** @type {(path: string) => string | undefined} */
const domainOf = (path) => /^server\/domains\/[^/]+\/[^/]+(?=\/)/.exec(path)?.[0];

/** @typedef {(domain: string) => string[]} ImportedDomains */

/** @type {ImportedDomains} */
function readImportedDomains(domain) {
  const files = readdirSync(domain, { recursive: true, encoding: 'utf8' }).map((file) => posix.join(domain, file));
  return files
    .filter((file) => file.endsWith('.ts') && !TEST_CODE.test(file))
    .flatMap((file) =>
      [...readFileSync(file, 'utf8').matchAll(/(?:from |import ?\(?)'(\.[^']*)'/g)].flatMap(
        ([, specifier = '']) => domainOf(posix.join(posix.dirname(file), specifier)) ?? [],
      ),
    );
}

/**
 * A chain of imports that leads from one domain to another on its floor, if there is one.
 * @type {(from: string, to: string, importedBy: ImportedDomains) => string[] | undefined}
 */
function findChain(from, to, importedBy) {
  const chains = new Map([[from, [from]]]);
  // A Map's iterator also visits the entries that are added on the way.
  for (const [domain, chain] of chains) {
    for (const next of importedBy(domain)) {
      if (next === to) return [...chain, next];
      if (levelOf(next) === levelOf(to) && !chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
  return undefined;
}

/**
 * Returns why an API file may not import `target`, or undefined if it may. Both paths start at the project's root.
 * @type {(file: string, target: string, importedBy?: ImportedDomains) => string | undefined}
 */
export function floorProblem(file, target, importedBy = readImportedDomains) {
  if (TEST_CODE.test(file) || !target.startsWith('server/')) return undefined;
  const [from, to] = [levelOf(file), levelOf(target)];
  const [fromDomain, toDomain] = [domainOf(file), domainOf(target)];
  if (from < 0 || to < 0 || (file.startsWith('server/domains/') && !fromDomain))
    return `Put each domain in server/domains/<floor>/<domain>. The floors are ${FLOORS.join(', ')}.`;
  if (to > from)
    return `${LEVELS[to]} is above ${LEVELS[from]}, and imports go only downward. Declare what you need in Services instead.`;
  if (target.endsWith('dns/records/write') && !file.endsWith('dns/plans/commit.ts'))
    return 'Write records through commit.ts, so that the write is also published.';
  if (to < from || !fromDomain || !toDomain || fromDomain === toDomain) return undefined;
  const returnChain = findChain(toDomain, fromDomain, importedBy);
  return (
    returnChain &&
    `This closes a cycle: ${[fromDomain, ...returnChain].map((domain) => posix.basename(domain)).join(' → ')}.`
  );
}
