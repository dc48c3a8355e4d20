import { eq } from 'drizzle-orm';
import type { Call, Comparison, Services } from '../../../context';
import type { Operation } from '../../../contract/proposals';
import { type NewZone, newZoneSchema } from '../../../contract/zones';
import { zones } from '../../../db/tables/zones';
import { toValidationError } from '../../../middleware/openapi';
import { NotFoundError } from '../../../modules/errors';
import { enterProject, enterZone, type ProjectPath, requirePermission } from '../../core/access/enter';
import { Draft } from '../../dns/plans/draft';
import { planRepair } from '../../dns/subzones/service';
import { assertNoForeignZoneConflict, planNewZone } from '../../dns/zones/creation';
import { planMove } from '../../dns/zones/move';
import { assertRecoverable, planRecovery } from '../../dns/zones/recovery';
import { planDeletion, planRemoval } from '../../dns/zones/removal';
import { planResolution } from '../../serving/drift/service';
import { planSigning } from '../../serving/signing/service';
import { dropProject } from '../../tenancy/projects/service';

function newZoneOf({ zone, description, template }: Extract<Operation, { kind: 'createZone' }>): NewZone {
  const parsed = newZoneSchema.safeParse({ name: zone, description, template });
  if (!parsed.success) throw toValidationError(parsed.error.issues);
  return parsed.data;
}

/** The checks that send a request to the nameserver, and so must run before the transaction starts. */
export async function checkWithNameserver(
  call: Call,
  org: string,
  operation: Operation | null | undefined,
): Promise<Comparison | undefined> {
  if (operation?.kind === 'createZone')
    await assertNoForeignZoneConflict(call, { org, ...operation }, newZoneOf(operation).name);
  if (operation?.kind === 'recoverZone') await assertRecoverable(call, { org, ...operation });
  if (operation?.kind === 'overwriteDrift') await enterZone(call, operation.zone, 'records.write');
  return compareFor(call.services, operation);
}

/** Overwriting drift must not replace anything that was written on PowerDNS after the request was made. */
export async function compareFor(
  { nameserver }: Services,
  operation: Operation | null | undefined,
): Promise<Comparison | undefined> {
  if (operation?.kind !== 'overwriteDrift') return undefined;
  return nameserver.compareZone(operation.zone).catch((error: unknown) => {
    if (error instanceof NotFoundError) return undefined;
    throw error;
  });
}

async function planProjectDeletion(call: Call, draft: Draft, path: ProjectPath): Promise<void> {
  const access = await enterProject(call, path, 'projects.delete');
  const removed = await planRemoval(draft, access.organization.id, eq(zones.projectId, access.project.id));
  if (removed.length > 0) requirePermission(access, 'zones.delete');
  draft.addStep({
    kind: 'deleteProject',
    zones: [],
    details: { project: path.project },
    write: (writer) => dropProject(writer, access, removed),
  });
}

/** Plans what the operation's own route does, with the same checks. */
export async function planOperation(
  call: Call,
  draft: Draft,
  org: string,
  operation: Operation,
  comparison: Comparison | undefined,
): Promise<unknown> {
  if (operation.kind === 'createZone')
    return planNewZone(
      call,
      draft,
      await enterProject(call, { org, ...operation }, 'zones.write'),
      newZoneOf(operation),
      'new',
    );
  if (operation.kind === 'recoverZone') return planRecovery(call, draft, { org, ...operation });
  if (operation.kind === 'deleteProject') return planProjectDeletion(call, draft, { org, ...operation });
  const { zone } = operation;
  if ((await enterZone(call, zone)).organization.name !== org) throw new NotFoundError('zone');
  if (operation.kind === 'deleteZone') return planDeletion(call, draft, zone, operation.moveRecords);
  if (operation.kind === 'moveZone') return planMove(call, draft, zone, operation.project);
  if (operation.kind === 'repairSubzone') return planRepair(call, draft, operation);
  if (operation.kind === 'setSigning') return planSigning(call, draft, zone, operation);
  if (!comparison) throw new NotFoundError('zone');
  return planResolution(call, draft, comparison, { action: 'overwrite', digest: operation.digest });
}
