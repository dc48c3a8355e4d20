import { and, eq } from 'drizzle-orm';
import { type Call, inTransaction } from '../../../context';
import type { FirstZone } from '../../../contract/first-zone';
import type { Zone } from '../../../contract/zones';
import { organizations } from '../../../db/tables/organizations';
import { projects } from '../../../db/tables/projects';
import { AppError } from '../../../modules/errors';
import { belongsTo, enterOrganization } from '../../core/access/enter';
import { visibleProjects } from '../../core/access/visibility';
import { addZone } from '../../dns/zones/creation';
import { getZone } from '../../dns/zones/service';
import { createOrganization } from '../../tenancy/organizations/service';
import { createProject } from '../../tenancy/projects/service';

/** Each step calls its own field `name`. Here an error belongs at the field that the step was given. */
async function atField<T>(field: keyof FirstZone, step: Promise<T>): Promise<T> {
  try {
    return await step;
  } catch (error) {
    if (error instanceof AppError)
      for (const detail of error.details ?? []) if (detail.field === 'name') detail.field = field;
    throw error;
  }
}

/** One transaction, so a zone name that is taken leaves no empty organization behind. */
export async function createFirstZone(
  outer: Call,
  { organization: org, project, zone: name, template }: FirstZone,
): Promise<Zone> {
  const isMember = (await outer.db.$count(organizations, and(eq(organizations.name, org), belongsTo(outer)))) > 0;
  // The nameserver is asked before the transaction starts, but only someone who may create the zone gets its answer.
  const availability = outer.services.nameserver.assertNameAvailable(name);
  await Promise.allSettled([availability]);
  return inTransaction(outer, async (call) => {
    if (!isMember) await atField('organization', createOrganization(call, { name: org }));
    const { grants } = await enterOrganization(call, org);
    const hasProject = (await call.db.$count(projects, and(visibleProjects(grants), eq(projects.name, project)))) > 0;
    if (!hasProject) await atField('project', createProject(call, org, { name: project }));
    // A change request cannot create a project.
    const operation = hasProject ? ({ kind: 'createZone', project, zone: name, template } as const) : undefined;
    await atField('zone', addZone(call, { org, project }, { name, template }, 'new', operation));
    await atField('zone', availability);
    return getZone(call, name);
  });
}
