import type { Call } from '../../../context';
import { found } from '../../../db/rows';
import type { PublicKey } from '../../serving/powerdns/schemas';
import type { Target } from '../../serving/powerdns/target';
import { listPublicKeys } from '../../serving/signing/service';

const ALGORITHMS: Record<string, string> = {
  5: 'RSASHA1',
  7: 'RSASHA1-NSEC3-SHA1',
  8: 'RSASHA256',
  10: 'RSASHA512',
  13: 'ECDSAP256SHA256',
  14: 'ECDSAP384SHA384',
  15: 'ED25519',
  16: 'ED448',
};

const ZONE_SIGNING_FLAGS = '256';

type Cryptokey = PublicKey & { type: 'Cryptokey'; keytype: string; flags: number; algorithm: string };

/** Only public keys. */
export async function listCryptokeys(call: Call, target: Target | undefined, zone: string): Promise<Cryptokey[]> {
  const keys = await listPublicKeys(call, target, zone);
  const hasZsk = keys.some(({ active, dnskey }) => active && dnskey.startsWith(`${ZONE_SIGNING_FLAGS} `));
  return keys.map(({ id, active, published, dnskey, ds }) => {
    const [flags, , algorithm = ''] = dnskey.split(' ');
    return {
      type: 'Cryptokey',
      id,
      keytype: flags === ZONE_SIGNING_FLAGS ? 'zsk' : hasZsk ? 'ksk' : 'csk',
      flags: Number(flags),
      algorithm: ALGORITHMS[algorithm] ?? algorithm,
      active,
      published,
      dnskey,
      ds,
    };
  });
}

export async function getCryptokey(
  call: Call,
  target: Target | undefined,
  zone: string,
  id: string,
): Promise<Cryptokey> {
  const keys = await listCryptokeys(call, target, zone);
  return found(
    keys.filter((key) => String(key.id) === id),
    'key',
  );
}
