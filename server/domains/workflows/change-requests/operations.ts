import type { Call } from '../../../context';
import type { Operation } from '../../../contract/proposals';
import { type NewZone, newZoneSchema } from '../../../contract/zones';
import { toValidationError } from '../../../middleware/openapi';
import { NotFoundError } from '../../../modules/errors';
import { enterZone } from '../../core/access/enter';
import { repairSubzone } from '../../dns/subzones/service';
import { addZone, assertNoForeignZoneConflict } from '../../dns/zones/creation';
import { moveZone } from '../../dns/zones/move';
import { assertRecoverable, deleteZone, recoverZone } from '../../dns/zones/removal';
import { setSigning } from '../../serving/signing/service';
import { deleteProject } from '../../tenancy/projects/service';

function newZoneOf({ zone, description, template }: Extract<Operation, { kind: 'createZone' }>): NewZone {
  const parsed = newZoneSchema.safeParse({ name: zone, description, template });
  if (!parsed.success) throw toValidationError(parsed.error.issues);
  return parsed.data;
}

/** The checks that send a request to the nameserver, and so must run before the transaction starts. */
export async function checkWithNameserver(call: Call, org: string, operation: Operation | undefined): Promise<void> {
  if (operation?.kind === 'createZone')
    await assertNoForeignZoneConflict(call, { org, ...operation }, newZoneOf(operation).name);
  if (operation?.kind === 'recoverZone') await assertRecoverable(call, { org, ...operation });
}

/** Does what the operation's own route does, with the same checks. */
export async function runOperation(call: Call, org: string, operation: Operation): Promise<unknown> {
  if (operation.kind === 'createZone') return addZone(call, { org, ...operation }, newZoneOf(operation), 'new');
  if (operation.kind === 'recoverZone') return recoverZone(call, { org, ...operation });
  if (operation.kind === 'deleteProject') return deleteProject(call, { org, ...operation });

  const { zone } = operation;
  if ((await enterZone(call, zone)).organization.name !== org) throw new NotFoundError('zone');
  if (operation.kind === 'deleteZone') return deleteZone(call, zone, { ...operation, dryRun: false });
  if (operation.kind === 'moveZone') return moveZone(call, zone, operation, { dryRun: false });
  if (operation.kind === 'repairSubzone') return repairSubzone(call, operation, { dryRun: false });
  return setSigning(call, zone, operation);
}
