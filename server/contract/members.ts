import * as z from 'zod/mini';
import { expecting } from './expected';
import { roleNameSchema } from './iam';
import { listOf } from './lists';
import { flagSchema } from './paging';
import { emailSchema } from './session';
import { timestampSchema } from './text';

export const memberSchema = z.object({
  /** The user's ID. */
  id: z.string(),
  name: z.string(),
  email: z.string(),
  /** The roles given directly to the member on the whole organization, without limit or expiry. */
  roles: z.array(z.string()),
  groups: z.array(z.string()),
  /** An operator has disabled the account, so it cannot sign in. */
  disabled: z.boolean(),
  joinedAt: timestampSchema,
});
export type Member = z.infer<typeof memberSchema>;

export const memberPatchSchema = z.strictObject({
  role: roleNameSchema,
  expected: expecting({ roles: listOf(z.string()) }),
});
export type MemberPatch = z.infer<typeof memberPatchSchema>;

export const removeMemberQuerySchema = z.object({ revokeTokens: flagSchema });

/** What a person has made that would keep giving access after they are gone. It includes what their tokens made. */
export const leftoversSchema = z.object({
  tokens: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      organization: z.string(),
      serviceAccount: z.string(),
      lastUsedAt: z.nullable(timestampSchema),
    }),
  ),
  invitations: z.array(z.object({ id: z.string(), email: z.string(), organization: z.string(), role: z.string() })),
});
export type Leftovers = z.infer<typeof leftoversSchema>;

export const invitationSchema = z.object({
  id: z.string(),
  email: z.string(),
  role: z.string(),
  createdAt: timestampSchema,
  expiresAt: timestampSchema,
});
export type Invitation = z.infer<typeof invitationSchema>;

export const newInvitationSchema = z.strictObject({ email: emailSchema, role: roleNameSchema });
export type NewInvitation = z.infer<typeof newInvitationSchema>;

/** The only response that contains the link. `mail` is `off` without SMTP_URL, and `limited` after many emails. */
export const sentInvitationSchema = z.extend(invitationSchema, {
  token: z.string(),
  url: z.string(),
  mail: z.enum(['sent', 'failed', 'off', 'limited']),
});
export type SentInvitation = z.infer<typeof sentInvitationSchema>;

/** What is shown to someone who opens an invitation link. */
export const invitationOfferSchema = z.object({
  organization: z.string(),
  displayName: z.string(),
  email: z.string(),
  role: z.string(),
});
export type InvitationOffer = z.infer<typeof invitationOfferSchema>;
