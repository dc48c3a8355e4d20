#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { version } from '../package.json';
import { codeOf, StartError } from './modules/errors';
import { loadSettings } from './modules/settings';

const HELP = `Usage: cloud-portal <command>

  serve                    Serve the API and the portal on one port
    --api-only             Leave the portal's files to a CDN
  backup <file>            Write the database to a file, also while the server runs
  restore <file>           Fill an empty database from such a file
  reset-password <email>   Print a link that sets a new password
    --two-factor           Turn the account's two-factor authentication off too

  --help, --version

Settings come from the environment and from .env in the working folder. docs/configuration.md lists them.`;

const stops: (() => unknown)[] = [];

async function stop(exitCode: number): Promise<never> {
  for (const each of stops.splice(0).toReversed()) await each();
  process.exit(exitCode);
}

async function runServe(apiOnly: boolean): Promise<void> {
  const settings = loadSettings();
  const stopAsked = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
  const { serve } = await import('./runtime/serve');
  await serve(settings, apiOnly ? undefined : fileURLToPath(new URL('../web', import.meta.url)), (each) =>
    stops.push(each),
  );
  await stopAsked;
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      'api-only': { type: 'boolean' },
      'two-factor': { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    },
  });
  const [name, argument = '', ...extra] = positionals;
  if (values.version) return console.log(version);
  if (values.help || !name) return console.log(HELP);

  const commands = (): Promise<typeof import('./runtime/commands')> => import('./runtime/commands');
  function expect(takes: string | undefined, flag?: keyof typeof values): void {
    const hasOtherFlags = Object.keys(values).some((given) => given !== flag);
    if (hasOtherFlags || extra.length > 0 || Boolean(takes) !== Boolean(argument))
      throw new StartError(`Usage: ${['cloud-portal', name, takes, flag && `[--${flag}]`].filter(Boolean).join(' ')}`);
  }

  switch (name) {
    case 'serve':
      expect(undefined, 'api-only');
      return runServe(values['api-only'] ?? false);
    case 'backup':
    case 'restore':
      expect('<file>');
      return console.log(await (await commands())[name](loadSettings(), argument));
    case 'reset-password': {
      expect('<email>', 'two-factor');
      const order = { email: argument, endsTwoFactor: values['two-factor'] ?? false };
      return console.log(await (await commands()).resetPassword(loadSettings(), order));
    }
    default:
      throw new StartError(`“${name}” is not a command. See cloud-portal --help.`);
  }
}

try {
  await main();
  await stop(0);
} catch (error) {
  const isExplained =
    error instanceof StartError || (error instanceof Error && codeOf(error)?.startsWith('ERR_PARSE_ARGS'));
  console.error(isExplained ? `cloud-portal: ${error.message}` : error);
  await stop(1);
}
