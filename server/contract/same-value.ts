import { isPlainObject } from 'es-toolkit';

function spell(value: unknown): string {
  if (Array.isArray(value)) return `[${[...new Set(value.map(spell))].toSorted().join()}]`;
  if (!isPlainObject(value)) return JSON.stringify(value ?? null);
  // A policy's subject stays the same when it is renamed.
  const fields = 'kind' in value && 'id' in value ? { kind: value.kind, id: value.id } : value;
  const given = Object.entries(fields).filter(([, each]) => each !== undefined);
  return `{${given
    .map(([name, each]) => `${spell(name)}:${spell(each)}`)
    .toSorted()
    .join()}}`;
}

/** Compares two values of a resource's field. Every list in such a field is a set, so its order does not count. */
export const isSameValue = (one: unknown, other: unknown): boolean => spell(one) === spell(other);
