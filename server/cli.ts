#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { version } from '../package.json';
import { codeOf, StartError } from './modules/errors';
import { loadSettings } from './modules/settings';

const HELP = `Usage: cloud-portal <command>

  serve              Serve the API and the portal on one port
  serve --api-only   Serve the API, and leave the portal's files to a CDN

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
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    },
  });
  const command = positionals.join(' ');
  if (values.version) return console.log(version);
  if (values.help || command === '') return console.log(HELP);
  if (command === 'serve') return runServe(values['api-only'] ?? false);
  throw new StartError(`“${command}” is not a command. See cloud-portal --help.`);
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
