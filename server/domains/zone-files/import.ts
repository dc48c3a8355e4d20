import { type Call, inTransaction } from '../../context';
import { isZonesOwn, setId } from '../../contract/dns/record-sets';
import type { ImportQuery, ImportResult, ZoneFromFileQuery } from '../../contract/imports';
import { type ReadOptions, readZoneFile, type ZoneFile } from '../../contract/zone-file/read-zone-file';
import { ZoneFileError } from '../../contract/zone-file/zone-file-error';
import { ValidationError } from '../../modules/errors';
import { demand, enterProject, enterZone, type InZone, type ProjectPath } from '../access/enter';
import { assertRevision, commitChange, lockZone } from '../records/commit';
import { firstResult, type Idempotency } from '../records/idempotency';
import { planChange, sampleOf, type Wanted } from '../records/plan';
import { loadSets, type SetsById } from '../records/sets';
import { addZone, refuseForeignClash } from '../zones/service';

type ImportOptions = ImportQuery & { idempotency?: Idempotency };

function readFile(bytes: Uint8Array, options: ReadOptions): ZoneFile {
  try {
    return readZoneFile(bytes, options);
  } catch (error) {
    if (!(error instanceof ZoneFileError)) throw error;
    throw new ValidationError(
      error.lines.map(({ line, message }) => ({ field: `line ${line}`, message })),
      error.message,
    );
  }
}

function wantedSets(file: ZoneFile, current: SetsById, mode: ImportQuery['mode']): Wanted[] {
  // Most files carry no comments, and importing one should not wipe those that were written here.
  const named = file.sets.map(({ name, type, ttl, values, comment, line }) => {
    const kept = current.get(setId({ name, type }))?.comment ?? '';
    return { name, type, ttl, values, comment: comment || kept, field: `line ${line}` };
  });
  if (mode === 'merge') return named;
  const inFile = new Set(named.map(setId));
  const others = [...current.values()].filter((set) => !inFile.has(setId(set)) && !isZonesOwn(set));
  return [...named, ...others.map((set) => ({ ...set, values: [], field: setId(set) }))];
}

async function applyFile(call: Call, access: InZone, file: ZoneFile, options: ImportOptions): Promise<ImportResult> {
  demand(access, 'records.write');
  const zone = await lockZone(call.db, access.zone);
  const { skipped, warnings, hasAmbiguousTargets } = file;
  const notes = { skipped, warnings, hasAmbiguousTargets, revision: zone.revision };

  const repeated = await firstResult(call.db, zone.id, options.idempotency);
  if (repeated) return { ...repeated, ...notes, diff: sampleOf(repeated.diff) };
  assertRevision(zone, options.revision);

  const current = await loadSets(call.db, zone.id);
  const diff = planChange(zone, current, wantedSets(file, current, options.mode));
  const { result } = await commitChange(call, zone, diff, {
    ...options,
    message: options.message ?? 'Imported a zone file',
  });
  return { ...result, ...notes, diff: sampleOf(diff) };
}

export async function importFile(
  outer: Call,
  zone: string,
  bytes: Uint8Array,
  options: ImportOptions,
): Promise<ImportResult> {
  // The file is read before the transaction, which holds others up.
  await enterZone(outer, zone, 'records.write');
  const file = readFile(bytes, { ...options, zone });
  return inTransaction(outer, async (call) => applyFile(call, await enterZone(call, zone), file, options));
}

class Preview extends Error {
  readonly result: ImportResult;

  constructor(result: ImportResult) {
    super('Thrown to roll a previewed zone back');
    this.result = result;
  }
}

/** One transaction, so a file that is refused leaves no empty zone behind. */
export async function createZoneFromFile(
  outer: Call,
  path: ProjectPath,
  bytes: Uint8Array,
  query: ZoneFromFileQuery,
): Promise<ImportResult> {
  await enterProject(outer, path, 'zones.write');
  await refuseForeignClash(outer, path, query.name);
  const file = readFile(bytes, { ...query, zone: query.name });
  return inTransaction(outer, async (call) => {
    const result = await applyFile(call, await addZone(call, path, query), file, { ...query, mode: 'merge' });
    if (query.dryRun) throw new Preview(result);
    return result;
  }).catch((error: unknown) => {
    if (error instanceof Preview) return error.result;
    throw error;
  });
}
