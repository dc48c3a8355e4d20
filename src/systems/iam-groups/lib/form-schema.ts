import { newNamedSchema } from '@contract/iam';
import { text } from '@contract/text';
import * as z from 'zod/mini';

/** An empty field means that the group follows no group of the provider. */
export const groupFormSchema = z.extend(z.required(newNamedSchema), {
  providerGroup: z.pipe(
    text(255),
    z.transform((name) => name || null),
  ),
});
