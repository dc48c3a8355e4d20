import { isEqual } from 'es-toolkit';
import { APEX } from '../../../contract/dns/name-order';
import { absoluteName } from '../../../contract/dns/names';
import { setId } from '../../../contract/dns/record-sets';
import { isAddress } from '../hierarchy/delegation';
import type { Draft } from './draft';
import { diffsByZone } from './plan';

/** The portal keeps the glue in a parent zone that it has. Any other glue is a copy that someone has to change too. */
export async function warnAboutGlue(draft: Draft): Promise<void> {
  for (const { zone, diff } of diffsByZone(draft.changes.filter(({ cause }) => cause === 'edit'))) {
    const moved = diff.filter((entry) => isAddress(entry) && !isEqual(entry.before?.values, entry.after?.values));
    if (moved.length === 0 || zone.lastChange === 0) continue;
    const nameservers = (await draft.setsAt(zone, [])).get(setId({ name: APEX, type: 'NS' }))?.values ?? [];
    const owners = new Set(moved.map(({ name }) => absoluteName(name, zone.name)));
    const hosts = nameservers.filter((host) => owners.has(host)).map((host) => host.slice(0, -1));
    if (hosts.length === 0 || (await draft.parentOf(zone.name))) continue;
    draft.warnings.push(
      `This changes the addresses of nameservers of ${zone.name}: ${hosts.join(', ')}. The domain’s registrar keeps a copy of them as glue records, so change them there too.`,
    );
  }
}
