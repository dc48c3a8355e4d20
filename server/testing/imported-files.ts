import { type ImportedFile, readFile } from '../domains/dns/zone-files/read-file';
import { ValidationError } from '../modules/errors';

/** Reads a file for example.com, and adds its records as lines and its warnings as one text. */
export function read(text: string, options = {}): ImportedFile & { lines: string[]; warned: string } {
  const file = readFile(Buffer.from(text), { zone: 'example.com', ...options });
  const lines = file.sets.flatMap(({ name, ttl, type, values }) =>
    values.map((value) => `${name} ${ttl} ${type} ${value}`),
  );
  return { ...file, lines, warned: file.warnings.map(({ message }) => message).join('\n') };
}

/** The details of a file's refusal. */
export function refusal(text: string): string[] {
  try {
    read(text);
  } catch (error) {
    if (error instanceof ValidationError)
      return (error.details ?? []).map(({ field, message }) => `${field}: ${message}`);
    throw error;
  }
  throw new Error('The file was accepted.');
}
