import { createHash, createHmac, timingSafeEqual } from 'node:crypto';
import type { Services } from '../../context';
import type { Instance } from '../../contract/session';
import { ForbiddenError } from '../../modules/errors';
import { openInvitation } from '../members/invitations';
import { users } from './tables';

/** Derived from the secret, so every copy of the API logs the same one. It is good only until an account exists. */
export const setupCode = (secret: string): string =>
  createHmac('sha256', secret)
    .update('setup code')
    .digest('hex')
    .slice(0, 16)
    .replace(/.{4}(?!$)/g, '$&-');

const digestOfCode = (code: string): Buffer =>
  createHash('sha256').update(code.toLowerCase().replace(/[\s-]/g, '')).digest();

export async function describeInstance({ database, settings }: Services): Promise<Instance> {
  const [anyone] = await database.db.select({ id: users.id }).from(users).limit(1);
  return { signUp: anyone ? settings.SIGN_UP : 'first', setupCodeRequired: !anyone && settings.isPublic };
}

export interface Applicant {
  email?: string;
  setupCode?: string;
  invitationToken?: string;
}

async function assertAdmitted(services: Services, applicant: Applicant): Promise<void> {
  const { signUp, setupCodeRequired } = await describeInstance(services);
  if (
    setupCodeRequired &&
    !timingSafeEqual(digestOfCode(applicant.setupCode ?? ''), digestOfCode(setupCode(services.secret)))
  ) {
    throw new ForbiddenError('The first account needs the setup code from the server’s log.', 'setupCode');
  }
  if (signUp !== 'invite') return;
  if (!applicant.invitationToken)
    throw new ForbiddenError('Signing up here needs an invitation. Ask a member of your team for one.');
  const { offer } = await openInvitation(services.database.db, applicant.invitationToken);
  if (offer.email !== applicant.email?.toLowerCase())
    throw new ForbiddenError('The invitation is for another address.', 'email');
}

/** Lets a sign-up through if the instance admits it. One runs at a time, so only one can be the first. */
export function admit(services: Services, applicant: Applicant, signUp: () => Promise<Response>): Promise<Response> {
  return services.database.exclusively('sign-up', async () => {
    await assertAdmitted(services, applicant);
    return signUp();
  });
}
