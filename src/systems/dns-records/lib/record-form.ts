import * as z from 'zod/mini';
import { commentSchema } from '@contract/changes';
import { attempt, DnsError } from '@contract/dns/dns-error';
import { readTypedSet } from '@contract/dns/edits';
import { readTypedOwner } from '@contract/dns/names';
import { continuesKey } from '@contract/dns/policy-text';
import { isNamedType, isRecordType } from '@contract/dns/record-type-names';
import { descriptionOf, typeWithCode } from '@contract/dns/record-types';
import { joinFields, readTypedField, readTypedValue, valueToInputs } from '@contract/dns/record-values';
import { nameForAddress } from '@contract/dns/reverse-zones';
import { compactTtl, readTypedTtl } from '@contract/dns/ttl';
import type { RecordType, SetData, SetKey } from '../types';

/** A set's values while they are edited: a row of inputs for each, or zone-file text with a line for each. */
export type TypedValues = string[][] | string;

export interface RecordFormValues {
  name: string;
  type: RecordType;
  ttl: string;
  values: TypedValues;
  comment: string;
}

export const emptyRow = (type: RecordType): string[] => descriptionOf(type).fields.map(() => '');

export const toFormValues = ({ name, type, ttl, values, comment }: SetData): RecordFormValues => ({
  name,
  type,
  ttl: compactTtl(ttl),
  values: values.length > 0 ? values.map((value) => valueToInputs(type, value)) : [emptyRow(type)],
  comment,
});

/** Text that is not a number becomes `TYPE0`, which the form refuses. */
export const numberedType = (text: string): RecordType =>
  `TYPE${Number(/^\s*(?:TYPE)?(\d{1,5})\s*$/i.exec(text)?.[1] ?? 0)}`;

function typeProblem(type: RecordType): string | undefined {
  const { code } = descriptionOf(type);
  if (isRecordType(type)) return undefined;
  if (code < 1 || code > 65_535) return 'Enter a number from 1 to 65535.';
  const name = typeWithCode(code);
  return isNamedType(name)
    ? `Type ${code} is ${name}. Choose ${name} from the list.`
    : `Type ${code} has a special meaning to nameservers, so it cannot be used.`;
}

const isBlank = (row: string[]): boolean => row.every((input) => input.trim() === '');

/** A row's canonical value, or else the error of each of its inputs. */
export function readRow(
  type: RecordType,
  row: string[],
  zone: string,
): { value?: string; errors: (string | undefined)[] } {
  const { fields, check } = descriptionOf(type);
  const read = fields.map((field, index) => attempt(() => readTypedField(field, row[index] ?? '', zone)));
  const texts = read.filter((field) => typeof field === 'string');
  const across = texts.length === fields.length ? attempt(() => check?.(texts)) : undefined;
  const errors = (across ? read.with(-1, across) : read).map((field) =>
    field instanceof DnsError ? field.message : undefined,
  );
  return { value: errors.some(Boolean) ? undefined : joinFields(texts), errors };
}

/** Blank rows are ignored. If all are blank, the first one is validated. */
export const countsAsRow = (row: string[], index: number, rows: string[][]): boolean =>
  !isBlank(row) || (index === 0 && rows.every(isBlank));

/** One value for each line, except that parentheses join lines, and so does a DKIM key that was wrapped. */
function linesOf(text: string): string[] {
  const values: string[] = [];
  for (const line of text.split('\n').filter((each) => each.trim() !== '')) {
    const last = values.at(-1)?.trim() ?? '';
    const isOpen = /^\(\s*("|\w+=)/.test(last) && !last.replace(/"(?:[^"\\]|\\.)*"/g, '').includes(')');
    values.push(isOpen || continuesKey(last, line.trim()) ? `${values.pop()}\n${line}` : line);
  }
  return values;
}

export const toText = (type: RecordType, rows: string[][], zone: string): string =>
  rows
    .filter((row) => !isBlank(row))
    .map((row) => readRow(type, row, zone).value ?? joinFields(row))
    .join('\n');

/** Returns an error if a line cannot be shown as fields, so that switching never loses text. */
export function toRows(type: RecordType, text: string, zone: string): string[][] | DnsError {
  const lines = linesOf(text);
  if (lines.length === 0) return [emptyRow(type)];
  return attempt(() => lines.map((line) => valueToInputs(type, readTypedValue(type, line, zone))));
}

/** Keeps what was typed when the type changes. In most types the main field is last, so fields are aligned from the end. */
export function retype(values: TypedValues, type: RecordType): TypedValues {
  if (typeof values === 'string') return values;
  const blank = emptyRow(type);
  return values.map((row) => [...blank, ...row].slice(-blank.length));
}

/** The error of the whole field when the rows show their own errors at their inputs. */
export const ROW_ERRORS = 'Correct the marked fields.';

function readValues(
  { name, type, values }: RecordFormValues,
  zone: string,
  report: (field: string, message: string) => void,
): Pick<SetData, 'name' | 'type' | 'values'> {
  const typed =
    typeof values === 'string'
      ? linesOf(values)
      : values.filter(countsAsRow).map((row) => readRow(type, row, zone).value);
  const complete = typed.filter((value) => value !== undefined);
  if (complete.length < typed.length) report('values', ROW_ERRORS);
  if (typed.length === 0) report('values', 'Enter a value.');

  const { set, problems } = readTypedSet({ name, type, values: complete }, zone);
  for (const { field, message } of problems) {
    const [top = field, index] = field.split('.');
    report(top, index && complete.length > 1 ? `Value ${Number(index) + 1}: ${message}` : message);
  }
  return set;
}

/** Validates the form with the same code as the API, and returns the canonical set. */
export function recordFormSchema(zone: string): z.ZodMiniType<SetData, RecordFormValues> {
  return z.pipe(
    z.custom<RecordFormValues>(),
    z.transform((form, context) => {
      const report = (field: string, message: string): void =>
        void context.issues.push({ code: 'custom', path: [field], message, input: form });
      const problem = typeProblem(form.type);
      if (problem) {
        report('type', problem);
        return z.NEVER;
      }
      const set = readValues(form, zone, report);
      const ttl = attempt(() => readTypedTtl(form.ttl));
      if (ttl instanceof DnsError) report('ttl', ttl.message);
      const comment = commentSchema.safeParse(form.comment);
      for (const { message } of comment.error?.issues ?? []) report('comment', message);
      return ttl instanceof DnsError || !comment.success ? z.NEVER : { ...set, ttl, comment: comment.data };
    }),
  );
}

/** The name and the type that are typed so far. Undefined while they are not valid. */
export function keyOf({ name, type }: RecordFormValues, zone: string): SetKey | undefined {
  const owner = attempt(() => readTypedOwner(nameForAddress(name, zone), zone));
  return owner instanceof DnsError || !isRecordType(type) ? undefined : { name: owner, type };
}
