import * as z from 'zod/mini';
import { actorSchema } from './activity';
import { namePatternSchema } from './dns/name-patterns';
import { expecting } from './expected';
import { listOf } from './lists';
import { listQuerySchema } from './paging';
import { grantedSchema, permissionSchema } from './permissions';
import { recordTypeSchema, typedRecordTypeSchema } from './records';
import { futureTimeSchema, requiredText, slugSchema, text, timestampSchema } from './text';

const descriptionSchema = z.optional(text(500));

// Roles

export const roleSchema = z.object({
  id: z.string(),
  name: z.string(),
  description: z.string(),
  builtIn: z.boolean(),
  permissions: grantedSchema,
});
export type Role = z.infer<typeof roleSchema>;

const rolePermissionsSchema = listOf(permissionSchema).check(z.minLength(1, 'Choose at least one permission.'));

export const newRoleSchema = z.object({
  name: slugSchema,
  description: descriptionSchema,
  permissions: rolePermissionsSchema,
});
export type NewRole = z.infer<typeof newRoleSchema>;

export const rolePatchSchema = z.strictObject({
  description: descriptionSchema,
  permissions: z.optional(rolePermissionsSchema),
  expected: expecting({ description: z.string(), permissions: listOf(z.string()) }),
});
export type RolePatch = z.infer<typeof rolePatchSchema>;

export const roleNameSchema = z
  .string()
  .check(z.minLength(1, 'Choose a role.'), z.regex(/^[a-z0-9-]*$/, 'There is no such role.'));

// Groups and service accounts

const named = { id: z.string(), name: z.string(), description: z.string(), createdAt: timestampSchema };

export const groupSchema = z.object({ ...named, memberCount: z.number(), providerGroup: z.nullable(z.string()) });
export type Group = z.infer<typeof groupSchema>;

export const serviceAccountSchema = z.object({
  ...named,
  tokenCount: z.number(),
  /** The earliest expiry among its policies, which may have passed. Every token loses that policy's access then. */
  policyExpiresAt: z.nullable(timestampSchema),
  lastUsedAt: z.nullable(timestampSchema),
});
export type ServiceAccount = z.infer<typeof serviceAccountSchema>;

export const newNamedSchema = z.object({ name: requiredText(100), description: descriptionSchema });
export type NewNamed = z.infer<typeof newNamedSchema>;

const namedChanges = { name: z.optional(requiredText(100)), description: descriptionSchema };
const namedValues = { name: z.string(), description: z.string() };

export const namedPatchSchema = z.strictObject({ ...namedChanges, expected: expecting(namedValues) });
export type NamedPatch = z.infer<typeof namedPatchSchema>;

/** The name or ID of a group at the identity provider, exactly as its claim has it. Null or empty follows none. */
const providerGroupSchema = z.nullish(text(255));

export const newGroupSchema = z.extend(newNamedSchema, { providerGroup: providerGroupSchema });
export type NewGroup = z.infer<typeof newGroupSchema>;

export const groupPatchSchema = z.strictObject({
  ...namedChanges,
  providerGroup: providerGroupSchema,
  expected: expecting({ ...namedValues, providerGroup: z.nullable(z.string()) }),
});
export type GroupPatch = z.infer<typeof groupPatchSchema>;

// Tokens

export const tokenSchema = z.object({
  id: z.string(),
  name: z.string(),
  createdAt: timestampSchema,
  expiresAt: z.nullable(timestampSchema),
  lastUsedAt: z.nullable(timestampSchema),
  /** Null if that is not known. */
  createdBy: z.nullable(actorSchema),
});
export type Token = z.infer<typeof tokenSchema>;

/** The only response that contains the secret. */
export const issuedTokenSchema = z.extend(tokenSchema, { token: z.string(), serviceAccountId: z.string() });
export type IssuedToken = z.infer<typeof issuedTokenSchema>;

export const newTokenSchema = z.strictObject({ name: requiredText(100), expiresAt: z.nullish(futureTimeSchema) });
export type NewToken = z.infer<typeof newTokenSchema>;

/** `hostname` is a name in the zone: relative, in full, or `@`. */
export const newDynamicDnsTokenSchema = z.extend(newTokenSchema, { hostname: requiredText(255) });
export type NewDynamicDnsToken = z.infer<typeof newDynamicDnsTokenSchema>;

/** `hostname` is the full name, without its final dot. */
export const dynamicDnsTokenSchema = z.extend(issuedTokenSchema, { hostname: z.string() });
export type DynamicDnsToken = z.infer<typeof dynamicDnsTokenSchema>;

// Policies

const subjectKindSchema = z.enum(['user', 'group', 'serviceAccount'], 'Use user, group or serviceAccount.');

const subjectRefSchema = z.object({ kind: subjectKindSchema, id: text(100) });
export type SubjectRef = z.infer<typeof subjectRefSchema>;

export const subjectSchema = z.extend(subjectRefSchema, { name: z.string(), email: z.nullable(z.string()) });
export type Subject = z.infer<typeof subjectSchema>;

export const subjectsQuerySchema = z.extend(listQuerySchema, { kind: z.optional(subjectKindSchema) });
export type SubjectsQuery = z.infer<typeof subjectsQuerySchema>;

const scopeKindSchema = z.enum(['organization', 'project', 'zone'], 'Use organization, project or zone.');

export const scopeSchema = z.object({ kind: scopeKindSchema, name: requiredText(255) });
export type Scope = z.infer<typeof scopeSchema>;

/** An empty list could mean "none" or "any". Either meaning would surprise someone, so it is refused. */
const someOf = <T extends z.ZodMiniType>(item: T): z.ZodMiniOptional<z.ZodMiniArray<T>> =>
  z.optional(listOf(item, 50).check(z.minLength(1, 'Give at least one, or omit this field to allow any.')));

const conditionSchema = z.object({
  names: z.optional(listOf(z.string())),
  types: z.optional(listOf(recordTypeSchema)),
});
export type Condition = z.infer<typeof conditionSchema>;

// Strict at every level: a misspelt limit must not become an unlimited grant.
export const newPolicySchema = z.strictObject({
  role: roleNameSchema,
  subjects: listOf(subjectRefSchema, 100, 'Choose at most 100, or use a group.').check(
    z.minLength(1, 'Choose who gets the role.'),
  ),
  scope: scopeSchema,
  condition: z.nullish(z.strictObject({ names: someOf(namePatternSchema), types: someOf(typedRecordTypeSchema) })),
  expiresAt: z.nullish(futureTimeSchema),
  /** Only with `condition.names`: its edits need no review. */
  skipReview: z.optional(z.boolean()),
});
export type NewPolicy = z.infer<typeof newPolicySchema>;

export const policyPatchSchema = z.extend(z.partial(newPolicySchema), {
  expected: expecting({
    role: z.string(),
    subjects: listOf(subjectRefSchema),
    scope: scopeSchema,
    condition: z.nullable(conditionSchema),
    expiresAt: z.nullable(timestampSchema),
    skipReview: z.boolean(),
  }),
});
export type PolicyPatch = z.infer<typeof policyPatchSchema>;

export const policySchema = z.object({
  id: z.string(),
  role: z.string(),
  subjects: z.array(subjectSchema),
  scope: scopeSchema,
  condition: z.nullable(conditionSchema),
  skipReview: z.boolean(),
  expiresAt: z.nullable(timestampSchema),
  createdAt: timestampSchema,
  /** The permissions that the policy currently gives: on its scope, or on the resource that the list is for. */
  allows: grantedSchema,
  /** The caller's permissions on the policy's scope. */
  permissions: grantedSchema,
});
export type Policy = z.infer<typeof policySchema>;

/** With a project or a zone, the list contains the policies that apply there, including inherited policies. */
export const policiesQuerySchema = z.extend(listQuerySchema, {
  project: z.optional(text(63)),
  zone: z.optional(text(255)),
});
export type PoliciesQuery = z.infer<typeof policiesQuerySchema>;

// Access checks

export const questionSchema = z.object({
  subject: subjectRefSchema,
  permission: permissionSchema,
  scope: scopeSchema,
  record: z.optional(z.object({ name: z.string(), type: typedRecordTypeSchema })),
});
export type Question = z.infer<typeof questionSchema>;

const grantorSchema = z.object({
  policyId: z.string(),
  role: z.string(),
  group: z.optional(z.string()),
  scope: scopeSchema,
});

export const explanationSchema = z.object({
  allowed: z.boolean(),
  via: z.array(grantorSchema),
  /** If access is denied: what would have to be granted, and the policies that fail for only one reason. */
  missing: z.optional(z.string()),
  nearMisses: z.array(z.extend(grantorSchema, { reason: z.string() })),
});
export type Explanation = z.infer<typeof explanationSchema>;
