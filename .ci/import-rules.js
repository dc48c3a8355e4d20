// The import rules of docs/architecture.md, as an oxlint plugin. They match path patterns, so a new system is
// covered without being listed.
import { posix, relative, sep } from 'node:path';
import { floorProblem } from './server-floors.js';

/** What each layer of a system may not import from its own system: every layer that comes after it. */
const LATER = new Map([
  ['adapters', /^(lib\/query-|hooks|stores|contexts|guards|components)/],
  ['lib', /^(hooks|stores|contexts|guards|components)/],
  ['stores', /^(hooks|contexts|guards|components)/],
  ['guards', /^(hooks|contexts|components)/],
  ['hooks', /^components/],
  ['contexts', /^components/],
]);

const FOR_TESTS = /^src\/testing\/|\/(mocks|stories|__tests__)(\/|$)|\.test\.tsx?$/;

/** @type {(path: string) => { system?: string, inside: string }} */
function placeOf(path) {
  const [, system, inside = ''] = /^src\/systems\/([^/]+)\/?(.*)$/.exec(path) ?? [];
  return { system, inside };
}

/** @type {(file: string, specifier: string) => string | undefined} */
function projectPath(file, specifier) {
  if (specifier.startsWith('.')) return posix.join(posix.dirname(file), specifier);
  const path = specifier.replace(/^@\//, 'src/').replace(/^@contract\//, 'server/contract/');
  return path === specifier ? undefined : posix.normalize(path);
}

/** @type {(file: string, name: string) => string | undefined} */
function packageProblem(file, name) {
  if (FOR_TESTS.test(file)) return undefined;
  if (file.startsWith('server/contract/') && name.startsWith('node:')) return 'The contract runs in browsers too.';
  if (name === 'zod') return 'Use zod/mini, which is a quarter of the size.';
  if (name === 'sonner' && !/^src\/(lib\/ui|app)\/toast/.test(file))
    return 'Use @/lib/ui/toast, which keeps sonner out of the entry chunk.';
  if (name === 'ky' && file !== 'src/lib/api/http.ts') return 'Requests go through createSend, in an adapter.';
  if (/^msw(\/|$)/.test(name)) return 'Mocks stay out of the production bundle.';
  const isView = /^src\/systems\/[^/]+\/(components|contexts)\//.test(file);
  return isView && name === '@tanstack/react-query' ? 'Components call their system’s hooks.' : undefined;
}

/** @type {(file: string, target: string) => string | undefined} */
function systemProblem(file, target) {
  const [from, to] = [placeOf(file), placeOf(target)];
  if (!to.system) return undefined;
  if (from.system !== to.system) {
    if (/^src\/(components|lib)\//.test(file) && !FOR_TESTS.test(file))
      return 'Shared code may not import from a system.';
    const isPublicImport = to.inside === '' || (FOR_TESTS.test(file) && to.inside.startsWith('mocks'));
    return isPublicImport ? undefined : `Import from @/systems/${to.system}, which is the system’s public index.`;
  }
  if (FOR_TESTS.test(file)) return undefined;
  const [layer = ''] = from.inside.split('/');
  if (to.inside === '' || to.inside === 'index')
    return 'A system may not import its own index. Import the file directly.';
  if (layer === 'components' && /^(adapters|lib\/query-)/.test(to.inside))
    return 'Components call their system’s hooks.';
  return LATER.get(layer)?.test(to.inside) ? 'The flow is adapters → query options → hooks → components.' : undefined;
}

/**
 * Returns why `file` may not import `specifier`, or undefined if the import is allowed.
 * @type {(file: string, specifier: string) => string | undefined}
 */
export function importProblem(file, specifier) {
  const target = projectPath(file, specifier);
  if (!target) return packageProblem(file, specifier);
  if (file.startsWith('server/contract/') && !target.startsWith('server/contract/') && !FOR_TESTS.test(file)) {
    return 'The contract imports only itself.';
  }
  if (file.startsWith('server/'))
    return target.startsWith('src/') ? 'The API may not import from the portal.' : floorProblem(file, target);
  if (!file.startsWith('src/')) return undefined;
  if (target.startsWith('server/') && !(specifier.startsWith('@contract/') && target.startsWith('server/contract/'))) {
    return 'From server/, the portal may import only the contract, through @contract.';
  }
  if (!FOR_TESTS.test(file)) {
    if (FOR_TESTS.test(target) && file !== 'src/main.tsx') return 'Mocks stay out of the production bundle.';
    if (/^src\/(app|routes)\//.test(target) && /^src\/(systems|components|lib)\//.test(file))
      return 'Routes compose systems, never the reverse.';
    if (file.startsWith('src/lib/') && target.startsWith('src/components/'))
      return 'src/lib may not import components.';
  }
  return systemProblem(file, target);
}

/** @typedef {{ type: string, source?: { value?: unknown } | null }} ImportNode */

export default {
  meta: { name: 'portal' },
  rules: {
    imports: {
      /** @param {{ filename: string, cwd: string, report(problem: { node: ImportNode, message: string }): void }} context */
      create(context) {
        const file = relative(context.cwd, context.filename).replaceAll(sep, '/');
        /** @param {ImportNode} node */
        function check(node) {
          const specifier = node.source?.value;
          if (typeof specifier !== 'string') return;
          const message = node.type === 'ExportAllDeclaration' ? 'Name each export.' : importProblem(file, specifier);
          if (message) context.report({ node, message });
        }
        return {
          ImportDeclaration: check,
          ImportExpression: check,
          TSImportType: check,
          ExportNamedDeclaration: check,
          ExportAllDeclaration: check,
        };
      },
    },
  },
};
