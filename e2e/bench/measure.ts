import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { median } from 'es-toolkit';
import { createTenant, signUp, type Tenant, type TestZone } from '../../server/testing/client';
import { Server, type Settings } from '../support/server';

export interface Row {
  what: string;
  measured: string;
  target: string;
  holds: boolean;
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function repeat<T>(runs: number, measure: (run: number) => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  for (let run = 0; run < runs; run++) results.push(await measure(run));
  return results;
}

export const medianOf = async (runs: number, measure: (run: number) => Promise<number>): Promise<number> =>
  median(await repeat(runs, measure));

export const ms = (time: number): string => (time >= 1000 ? `${(time / 1000).toFixed(1)} s` : `${Math.round(time)} ms`);

/** Resident memory in MB, now or at its peak. Linux only. */
export function memoryOf(server: Server, which: 'VmRSS' | 'VmHWM'): number {
  const [, kilobytes] =
    new RegExp(`${which}:\\s+(\\d+)`).exec(readFileSync(`/proc/${server.child?.pid}/status`, 'utf8')) ?? [];
  return Math.round(Number(kilobytes) / 1024);
}

export const resetPeakMemory = (server: Server): void => writeFileSync(`/proc/${server.child?.pid}/clear_refs`, '5');

export async function withServer<T>(
  settings: Settings,
  work: (server: Server, tenant: Tenant) => Promise<T>,
): Promise<T> {
  const server = await Server.create({ LOG_LEVEL: 'warn', ...settings });
  try {
    await server.start();
    return await work(server, await createTenant(await signUp((path, init) => fetch(server.url + path, init))));
  } finally {
    server.dispose();
  }
}

/** One record per record set: 70% A, and 10% each of AAAA, TXT and CNAME. */
export function zoneFile(records: number): string {
  return Array.from({ length: records }, (_, index) => {
    const others = [
      `AAAA 2001:db8::${(index % 65_536).toString(16)}`,
      `TXT "v=token ${index}"`,
      `CNAME host-${index - 1}`,
    ];
    return `host-${index} 300 IN ${others[index % 10] ?? `A 10.${index >> 16}.${(index >> 8) & 255}.${index & 255}`}\n`;
  }).join('');
}

export async function untilLive(zone: TestZone, everyMs = 100): Promise<void> {
  for (let polls = 0; polls < 120_000 / everyMs; polls++, await sleep(everyMs)) {
    if ((await zone.client.ok('GET', zone.path)).publication.state === 'live') return;
  }
  throw new Error(`${zone.name} was not published.`);
}

export const p99Of = (times: number[]): number =>
  times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.99)] ?? NaN;

/** Reads start at a fixed rate, so a pause in the server counts for every read that it delays. */
export async function othersP99(read: () => Promise<unknown>, work: () => Promise<unknown>): Promise<number> {
  const reads: Promise<number>[] = [];
  const timer = setInterval(() => reads.push(timed(read)), 20);
  await work().finally(() => clearInterval(timer));
  return p99Of(await Promise.all(reads));
}

/** A row whose target is a ratio between two times of the same run. */
export const ratioRow = (what: string, time: number, [base, baseName]: [number, string], most: number): Row => ({
  what,
  measured: `${ms(time)}, ${(time / base).toFixed(1)}× ${baseName}`,
  target: `≤ ${most}×`,
  holds: time <= most * base,
});
