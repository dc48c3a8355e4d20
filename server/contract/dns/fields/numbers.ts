import { cite, DnsError } from '../dns-error';
import { compactTtl, readDuration } from '../ttl';
import { type FieldKind, takeWord } from './field-kind';

export function readInteger(text: string, most: number): number {
  if (!/^\d+$/.test(text) || Number(text) > most) {
    throw new DnsError(`${cite(text)} is not a whole number from 0 to ${most}.`);
  }
  return Number(text);
}

function integer(bytes: number, mnemonics: Record<string, number> = {}): FieldKind {
  const named = new Map(Object.entries(mnemonics));
  return {
    read(tokens) {
      const word = takeWord(tokens);
      return String(named.get(word.toUpperCase()) ?? readInteger(word, 256 ** bytes - 1));
    },
    fromWire: (wire) => String(wire.number(bytes)),
    size: () => bytes,
  };
}

export const uint8: FieldKind = integer(1);
export const uint16: FieldKind = integer(2);
export const uint32: FieldKind = integer(4);

export const duration: FieldKind = {
  ...uint32,
  read: (tokens) => String(readDuration(takeWord(tokens), 2 ** 32 - 1)),
  toInput: (canonical) => compactTtl(Number(canonical)),
};

// prettier-ignore
export const keyAlgorithm: FieldKind = integer(1, {
  RSAMD5: 1, DH: 2, DSA: 3, RSASHA1: 5, NSEC3DSA: 6, NSEC3RSASHA1: 7, RSASHA256: 8, RSASHA512: 10, ECCGOST: 12,
  ECDSAP256SHA256: 13, ECDSA256: 13, ECDSAP384SHA384: 14, ECDSA384: 14, ED25519: 15, ED448: 16,
  INDIRECT: 252, PRIVATEDNS: 253, PRIVATEOID: 254,
});

// prettier-ignore
export const digestType: FieldKind = integer(1, {
  'SHA-1': 1, SHA1: 1, 'SHA-256': 2, SHA256: 2, GOST: 3, 'SHA-384': 4, SHA384: 4,
});

// prettier-ignore
export const certificateType: FieldKind = integer(2, {
  PKIX: 1, SPKI: 2, PGP: 3, IPKIX: 4, ISPKI: 5, IPGP: 6, ACPKIX: 7, IACPKIX: 8, URI: 253, OID: 254,
});
