import { foreignKey, index, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { createdAt, id } from '../../db/columns';
import { members, organizationId } from '../organizations/tables';
import { projects } from '../projects/tables';
import { zones } from '../zones/tables';

/** Gives a role on an organization, or on the one project or zone that it names. */
export const policies = pgTable(
  'policies',
  {
    id: id(),
    organizationId: organizationId(),
    role: text('role').notNull(),
    projectId: uuid('project_id').references(() => projects.id, { onDelete: 'cascade' }),
    zoneId: uuid('zone_id').references(() => zones.id, { onDelete: 'cascade' }),
    createdAt: createdAt(),
  },
  (table) => [
    index('policies_organization').on(table.organizationId),
    index('policies_project').on(table.projectId),
    index('policies_zone').on(table.zoneId),
  ],
);

export const policySubjects = pgTable(
  'policy_subjects',
  {
    policyId: uuid('policy_id')
      .notNull()
      .references(() => policies.id, { onDelete: 'cascade' }),
    organizationId: uuid('organization_id').notNull(),
    userId: text('user_id'),
  },
  (table) => [
    foreignKey({
      name: 'policy_subjects_member',
      columns: [table.organizationId, table.userId],
      foreignColumns: [members.organizationId, members.userId],
    }).onDelete('cascade'),
    index('policy_subjects_policy').on(table.policyId),
    index('policy_subjects_user').on(table.userId),
  ],
);
