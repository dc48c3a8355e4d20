import { isSameValue } from '@contract/same-value';
import type { AnyFormApi } from '@tanstack/react-form';
import { isEmptyObject, pickBy } from 'es-toolkit';
import { useState } from 'react';
import type * as z from 'zod/mini';
import { hasStatus } from '@/lib/api/api-error';
import type { EditConflict } from './conflict-notice';
import { mergeValues, type TheirChange } from './merge-values';
import { useSaveForm } from './use-save-form';

type Fields = Record<string, unknown>;

/** The fields that the user changed, and the values that they had when the user saw them. */
export type Edit<Parsed, Resource> = Partial<Parsed> & { expected: Partial<Resource> };

interface CommonOptions<Values, Parsed, Resource> {
  /** Reads the resource that comes with a conflict. */
  resourceSchema: z.ZodMiniType<Resource>;
  /** Its result has fields of the resource, in the form that the API gives them. */
  schema: z.ZodMiniType<Parsed, NoInfer<Values>>;
  valuesOf: (resource?: Resource) => Values;
  update: (resource: Resource, edit: Edit<Parsed, Resource>, parsed: Parsed) => Promise<Resource>;
  onSaved: (saved: Resource) => unknown;
  labels?: EditConflict['labels'];
  fieldOf?: (apiField: string) => string;
}

/** Without an `existing` resource, the form creates one. */
type EditFormOptions<Values, Parsed, Resource> = CommonOptions<Values, Parsed, Resource> & {
  existing: NoInfer<Resource> | undefined;
  create?: (parsed: Parsed) => Promise<NoInfer<Resource>>;
};

const changedFields = <Parsed extends Fields>(parsed: Parsed, resource: Fields): Partial<Parsed> =>
  pickBy(parsed, (value, field) => !isSameValue(value, resource[String(field)]));

/**
 * The form for a resource that several people can edit. It sends only the fields that changed, with the values that it
 * expects them to have. If someone else has changed one, it merges their edit into the form and asks to save again.
 */
// oxlint-disable-next-line typescript/explicit-function-return-type -- the form's type has fourteen parameters
export function useEditForm<Values extends Fields, Parsed extends Fields, Resource extends Fields>({
  existing,
  resourceSchema,
  valuesOf,
  create,
  update,
  labels,
  ...options
}: EditFormOptions<Values, Parsed, Resource>) {
  // The version that the user has seen. A background refetch must not replace it, or a conflict would go unnoticed.
  const [base, setBase] = useState(existing);
  const [changes, setChanges] = useState<TheirChange[]>();

  async function save(parsed: Parsed): Promise<Resource> {
    setChanges(undefined);
    if (!base) {
      if (!create) throw new Error('This form has nothing to edit, and cannot create.');
      return create(parsed);
    }
    const patch = changedFields(parsed, base);
    if (isEmptyObject(patch)) return base;
    try {
      return await update(base, { ...patch, expected: pickBy(base, (_, field) => field in patch) }, parsed);
    } catch (error) {
      const current = hasStatus(error, 409) ? resourceSchema.safeParse(error.current).data : undefined;
      if (!current) throw error;
      // The resource already has what the user wants, as it does after a save whose reply was lost.
      if (isEmptyObject(changedFields(patch, current))) return current;
      const theirs = mergeValues(valuesOf(base), api.state.values, valuesOf(current));
      for (const { field, merged } of theirs) api.setFieldValue(field, merged);
      setBase(current);
      setChanges(theirs);
      throw error;
    }
  }

  function takeTheirs(): void {
    for (const { field, theirs } of changes ?? []) api.setFieldValue(field, theirs);
    setChanges(undefined);
    form.dismissFailure();
  }

  const form = useSaveForm({ ...options, defaultValues: valuesOf(existing), save });
  const api: AnyFormApi = form.api;
  const conflict: EditConflict | undefined = changes && { changes, labels, takeTheirs };
  return {
    ...form,
    base,
    conflict,
    failure: conflict ? undefined : form.failure,
    hasUnsaved: (): boolean => form.hasUnsaved() && !isSameValue(api.state.values, valuesOf(base)),
  };
}
