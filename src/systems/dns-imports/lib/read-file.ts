import { LIMITS } from '@contract/dns/limits';
import { validationError } from '@/lib/api/api-error';

export async function readFile(file: File): Promise<ArrayBuffer> {
  if (file.size > LIMITS.fileBytes) throw validationError(`${file.name} is larger than the limit of 25 MiB.`);
  return file.arrayBuffer().catch(() => {
    throw validationError(`${file.name} cannot be read. If it has changed, choose it again.`);
  });
}
