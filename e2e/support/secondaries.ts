import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import type { SecondarySetup } from '../../server/contract/nameserver';
import type { Client } from '../../server/testing/client';
import { answers, run, scratchFolder, tool } from './tools';

/*
 * Secondaries that run the configuration which the portal gives its operator. Only what a package would supply is added:
 * where to listen and where to keep files.
 */

type Prepare = (steps: SecondarySetup['steps'], port: number, folder: string) => Promise<string[]> | string[];

function save(path: string, text: string) {
  writeFileSync(path, text);
  return path;
}

const knot: Prepare = ([pasted], port, folder) => {
  const base = `server:\n  listen: 127.0.0.1@${port}\n  rundir: ${folder}\ndatabase:\n  storage: ${folder}\n`;
  return ['knotd', '-c', save(`${folder}/knot.conf`, base + pasted!.text)];
};

const bind: Prepare = ([local, options], port, folder) => {
  const base = `directory "${folder}"; pid-file none; session-keyfile none; dnssec-validation no;
    listen-on port ${port} { 127.0.0.1; }; listen-on-v6 { none; };`;
  const text = `controls {};\noptions {\n${base}\n${options!.text}};\n${local!.text}`;
  return ['named', '-g', '-n', '1', '-c', save(`${folder}/named.conf`, text)];
};

const nsd: Prepare = ([pasted], port, folder) => {
  const files = ['pidfile', 'zonelistfile', 'xfrdfile'].map((name) => `  ${name}: "${folder}/${name}"\n`).join('');
  const base = `server:\n  ip-address: 127.0.0.1@${port}\n  username: ""\n  database: ""\n  zonesdir: "${folder}"\n  xfrdir: "${folder}"\n${files}`;
  return [
    'nsd',
    '-d',
    '-c',
    save(
      `${folder}/nsd.conf`,
      `${base}remote-control:\n  control-enable: no\n${pasted!.text.replace('/var/lib/nsd', folder)}`,
    ),
  ];
};

const powerdns: Prepare = async ([pasted, commands], port, folder) => {
  const base = `launch=lmdb\nlmdb-filename=${folder}/pdns.lmdb\nsocket-dir=${folder}\nlocal-address=127.0.0.1\nlocal-port=${port}
query-local-address=127.0.0.1\nsecurity-poll-suffix=\ndisable-syslog=yes\n`;
  save(`${folder}/pdns.conf`, base + pasted!.text);
  for (const [, words] of commands!.text.matchAll(/^pdnsutil (.*)$/gm))
    await run(tool('pdnsutil'), [`--config-dir=${folder}`, ...words!.replaceAll("'", '').split(' ')]);
  return ['pdns_server', `--config-dir=${folder}`];
};

const SOFTWARE = { knot, bind, 'nsd-without-catalog': nsd, powerdns };
export type Software = keyof typeof SOFTWARE;

/** `edit` changes the pasted text, as an operator might by mistake. */
export async function startSecondary(
  operator: Client,
  software: Software,
  port: number,
  edit = (text: string) => text,
) {
  const folder = scratchFolder();
  const setup: SecondarySetup = await operator.ok('GET', `/api/operator/secondary-setup?software=${software}`);
  const steps = setup.steps.map((step) => ({ ...step, text: edit(step.text) }));
  const [program, ...args] = await SOFTWARE[software](steps, port, folder);

  let child: ChildProcess;
  const start = () => void (child = spawn(tool(program!), args, { cwd: folder, stdio: 'ignore', detached: true }));
  async function stop() {
    if (child.exitCode !== null || child.signalCode !== null) return;
    // NSD runs several processes, so end its whole group.
    process.kill(-child.pid!, 'SIGKILL');
    await once(child, 'exit');
  }
  start();
  return {
    port,
    start,
    stop,
    hasFile: (name: string) => existsSync(`${folder}/${name}`),
    /** No values if the server does not answer. */
    dig: (name: string, type: string) => answers(port, name, type).catch(() => []),
    dispose: () => stop().then(() => rmSync(folder, { recursive: true, maxRetries: 5 })),
  };
}
