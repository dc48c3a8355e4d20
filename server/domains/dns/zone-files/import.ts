import { and, eq } from 'drizzle-orm';
import { type Call, inTransaction } from '../../../context';
import type { ChangeResult } from '../../../contract/changes';
import { isZonesOwn, type SetData, setId } from '../../../contract/dns/record-sets';
import type { ImportQuery, ImportResult, ZoneFromFileQuery } from '../../../contract/imports';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import type { HostedZone } from '../../../db/zone-queries';
import { ConflictError } from '../../../modules/errors';
import { mapInTurns } from '../../../modules/turns';
import { enterProject, enterZone, type ProjectPath, requirePermission } from '../../core/access/enter';
import { assertRevision } from '../plans/digest';
import { Draft, draftFor } from '../plans/draft';
import { finishEdit } from '../plans/finish';
import { diffsByZone } from '../plans/plan';
import { presentDiffs } from '../plans/preview';
import { planLargeChange, sampleOf, summarize, type Wanted } from '../records/diff';
import { firstResult, type Idempotency } from '../records/idempotency';
import type { SetsById } from '../records/sets';
import { newDelegations } from '../subzones/delegations';
import { assertNoForeignZoneConflict, planNewZone } from '../zones/creation';
import type { ImportedFile } from './read-file';
import { withUpload } from './read-upload';

type ImportOptions = ImportQuery & { idempotency?: Idempotency };
type CreationOptions = ZoneFromFileQuery & { idempotency?: Idempotency };

/** `replaced` are the record sets that are deleted unless the file has them. */
async function wantedSets(file: ImportedFile, current: SetsById, replaced: SetData[] = []): Promise<Wanted[]> {
  const inFile = new Set<string>();
  // Most zone files have no comments, and importing one should not erase comments written in the portal.
  const named = await mapInTurns(file.sets, ({ name, type, ttl, values, comment, line }) => {
    const id = setId({ name, type });
    inFile.add(id);
    const kept = current.get(id)?.comment ?? '';
    return { name, type, ttl, values, comment: comment || kept, field: `line ${line}` };
  });
  const others = replaced.filter((set) => !inFile.has(setId(set)));
  return [...named, ...others.map((set) => ({ ...set, values: [], field: setId(set) }))];
}

/** Replacing a zone's records keeps its SOA and NS records, and the delegations to its subzones. */
async function replaceable(draft: Draft, zone: HostedZone, current: SetsById): Promise<SetData[]> {
  const kept = new Set((await newDelegations(draft, await draft.subzonesOf(zone.name), zone)).map(setId));
  return [...current.values()].filter((set) => !isZonesOwn(set) && !kept.has(setId(set)));
}

const notesOf = (
  { sets: _sets, ...notes }: ImportedFile,
  revision: number,
): Omit<ImportResult, keyof ChangeResult> => ({
  ...notes,
  revision,
});

async function applyFile(
  call: Call,
  draft: Draft,
  zone: HostedZone,
  file: ImportedFile,
  options: ImportOptions,
): Promise<ImportResult> {
  const { mode, idempotency, message = 'Imported a zone file' } = options;
  const current = await draft.allSets(zone);
  const replaced = mode === 'replace' ? await replaceable(draft, zone, current) : [];
  const diff = await planLargeChange(draft.sized(zone), current, await wantedSets(file, current, replaced));
  // A file that adds no records makes no change of its own, so a new zone's first change keeps the key.
  const creation = draft.changesIn(zone).find(({ cause }) => cause === 'creation');
  if (creation && diff.length === 0) creation.idempotency = idempotency;
  const result = await finishEdit(call, draft, { zone, diff, message, idempotency }, options);
  return { ...result, ...notesOf(file, zone.revision), diff: sampleOf(diff) };
}

export async function importFile(
  outer: Call,
  zone: string,
  bytes: Uint8Array,
  options: ImportOptions,
): Promise<ImportResult> {
  // Parse the file before starting the transaction, because the transaction blocks other requests.
  await enterZone(outer, zone, 'records.write');
  return withUpload({ bytes, options: { ...options, zone } }, (file) =>
    inTransaction(outer, async (call) => {
      const access = await enterZone(call, zone, 'records.write');
      const draft = draftFor(call, access);
      const locked = await draft.lock(access.zone);
      const repeated = await firstResult(call.db, locked.id, options.idempotency);
      if (repeated) return { ...repeated, ...notesOf(file, locked.revision), diff: sampleOf(repeated.diff) };
      assertRevision(locked, options.revision);
      return applyFile(call, draft, locked, file, options);
    }),
  );
}

/** Runs in one transaction, so a rejected file does not leave an empty zone behind. */
async function createZone(
  outer: Call,
  path: ProjectPath,
  file: ImportedFile,
  query: CreationOptions,
): Promise<ImportResult> {
  const name = file.zone;
  await assertNoForeignZoneConflict(outer, path, name);
  return inTransaction(outer, async (call) => {
    const access = await enterProject(call, path, 'zones.write');
    const draft = draftFor(call, access);
    const zone = await planNewZone(call, draft, access, { name }, 'filled');
    requirePermission(access, 'records.write');
    const moves = presentDiffs(draft, diffsByZone(draft.changes.filter(({ cause }) => cause !== 'creation')));
    const result = await applyFile(call, draft, zone, file, { ...query, mode: 'merge' });
    return {
      ...result,
      subzones: query.dryRun && moves.length > 0 ? { changes: moves, warnings: draft.warnings } : undefined,
    };
  });
}

/** The result of the request with this key that created the file's zone, if there was one. */
async function firstCreation(
  call: Call,
  path: ProjectPath,
  file: ImportedFile,
  idempotency: Idempotency,
): Promise<ImportResult | undefined> {
  const { project } = await enterProject(call, path, 'records.write');
  const [zone] = await call.db
    .select({ id: zones.id })
    .from(zones)
    .where(and(eq(zones.projectId, project.id), eq(zones.name, file.zone), NOT_DELETED));
  const first = zone && (await firstResult(call.db, zone.id, idempotency));
  if (!first) return undefined;
  const nothing = { number: null, version: null, createdAt: null, summary: summarize([]), diff: [] };
  return { ...(first.number === 1 ? nothing : { ...first, diff: sampleOf(first.diff) }), ...notesOf(file, 0) };
}

export async function createZoneFromFile(
  call: Call,
  path: ProjectPath,
  bytes: Uint8Array,
  options: CreationOptions,
): Promise<ImportResult> {
  const { idempotency, ...query } = options;
  await enterProject(call, path, 'zones.write');
  return withUpload({ bytes, options: { ...query, zone: query.name } }, async (file) => {
    try {
      return await createZone(call, path, file, options);
    } catch (error) {
      // Claiming the name waits for a first request that is still running, so its result is there by now.
      const first =
        error instanceof ConflictError && idempotency && (await firstCreation(call, path, file, idempotency));
      if (first) return first;
      throw error;
    }
  });
}
