import { createPublicKey } from 'node:crypto';
import { cite } from '../../../contract/dns/dns-error';

/* DKIM keys (RFC 6376 and RFC 8463). Unknown tags are ignored, because mail receivers ignore them too. */

const ED25519_BYTES = 32;

/** Signers publish both forms, and mail receivers accept both. */
const isRsaKey = (key: Buffer): boolean =>
  (['spki', 'pkcs1'] as const).some((type) => {
    try {
      return createPublicKey({ key, format: 'der', type }).asymmetricKeyType === 'rsa';
    } catch {
      return false;
    }
  });

function keyError(written: string, algorithm: string): string | undefined {
  const base64 = written.replace(/[ \t]|\r\n(?=[ \t])/g, '');
  // An empty key revokes the selector.
  if (base64 === '') return undefined;
  if (!/^[A-Za-z\d+/]+={0,2}$/.test(base64))
    return 'Its key is not Base64. Look for quotes, line breaks or other stray characters after p=.';
  const key = Buffer.from(base64, 'base64');
  const isWhole = algorithm === 'rsa' ? isRsaKey(key) : key.length === ED25519_BYTES;
  return isWhole ? undefined : `Its key is not a whole key of the type ${algorithm}. Check that no part is missing.`;
}

export function dkimSyntaxError(text: string): string | undefined {
  const tags = new Map<string, string>();
  for (const tag of text.split(';').flatMap((part) => part.trim() || [])) {
    const [, name = '', value = ''] = /^([a-z]\w*)\s*=\s*(.*)$/is.exec(tag) ?? [];
    if (!name || tags.has(name)) return `${cite(tag)} is not a valid tag here.`;
    if (name === 'v' && (tags.size > 0 || value !== 'DKIM1')) return 'Its version must be “v=DKIM1”, and come first.';
    tags.set(name, value);
  }
  const [key, algorithm = 'rsa'] = [tags.get('p'), tags.get('k')?.toLowerCase()];
  if (key === undefined) return 'It has no key: the tag p= is missing.';
  if (algorithm !== 'rsa' && algorithm !== 'ed25519')
    return `${cite(algorithm)} is not a key type. Use rsa or ed25519.`;
  return keyError(key, algorithm);
}
