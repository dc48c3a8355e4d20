import { and, eq, gt } from 'drizzle-orm';
import { groupBy } from 'es-toolkit';
import { asPortal } from '../../../context';
import type { Db } from '../../../db/database';
import { onlyRow } from '../../../db/rows';
import { invitations } from '../../../db/tables/invitations';
import { roles } from '../../../db/tables/roles';
import { recordActivity } from '../activity/record';
import { permissionsOfRole } from '../access/built-in-roles';
import { effectivePermissions } from '../access/decide';
import { may } from '../access/enter';
import { findEscalation } from '../access/escalation';
import { loadGrants } from '../access/grants';

type InvitationRow = typeof invitations.$inferSelect;

/** An invitation is valid only while its sender can still grant the role. */
export async function senderCanStillGrant(
  db: Db,
  { organizationId, invitedBy, role: name }: InvitationRow,
): Promise<boolean> {
  const grants = await loadGrants(db, invitedBy, [organizationId]);
  const [role] = await db
    .select()
    .from(roles)
    .where(and(eq(roles.organizationId, organizationId), eq(roles.name, name)));
  const scope = { organizationId };
  if (!role || !may({ grants, resource: scope }, 'iam.write')) return false;
  const permissions = effectivePermissions(permissionsOfRole(role), scope, null);
  return !findEscalation(grants, [{ permissions, scope, condition: null, expiresAt: null }]);
}

/** Call this before and after access changes, so that an invitation does not return when its sender's role does. */
export async function deleteLapsedInvitations(db: Db, organizationId: string, requestId: string): Promise<void> {
  const open = await db
    .select()
    .from(invitations)
    .where(and(eq(invitations.organizationId, organizationId), gt(invitations.expiresAt, new Date())));
  for (const alike of Object.values(groupBy(open, ({ invitedBy, role }) => `${invitedBy.id} ${role}`))) {
    if (await senderCanStillGrant(db, onlyRow(alike))) continue;
    for (const { id, email, role, invitedBy } of alike) {
      await db.delete(invitations).where(eq(invitations.id, id));
      await recordActivity(asPortal(db, requestId), organizationId, {
        action: 'invitation.lapsed',
        name: email,
        before: { role, sender: invitedBy.name },
      });
    }
  }
}
