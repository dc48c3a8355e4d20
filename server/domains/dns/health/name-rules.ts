import { absoluteName, isWithin } from '../../../contract/dns/names';
import type { SetData } from '../../../contract/dns/record-sets';
import type { Finding } from '../../../contract/findings';
import { isAddress } from '../hierarchy/delegation';
import type { Node, ZoneTree } from './zone-tree';

export type Problem = Pick<Finding, 'rule' | 'severity' | 'message' | 'subzone' | 'fix'>;

const TARGET_TYPES = new Set(['CNAME', 'ALIAS', 'MX', 'NS', 'SRV']);
/** Resolvers stop following a CNAME chain long before this length. */
const MAX_CNAME_HOPS = 32;

export const targetsOf = ({ type, values }: SetData): string[] =>
  TARGET_TYPES.has(type) ? [...new Set(values.map((value) => value.slice(value.lastIndexOf(' ') + 1)))] : [];

export const hasAddress = (node: Node): boolean => Boolean(node.A ?? node.AAAA ?? node.ALIAS);

/**
 * The name that was meant, if a missing final dot is certain: what comes before the zone's name is the zone's name again,
 * or ends in a top-level domain that nobody uses as the name of a subdomain.
 */
function missingDot(from: string, zone: string): Finding['fix'] {
  const to = isWithin(from, `${zone}.`) ? from.slice(0, -zone.length - 1) : '';
  return isWithin(to, `${zone}.`) || /\.[^.]+\.(com|net|org)\.$/.test(to) ? { from, to } : undefined;
}

export function* targetProblems(set: SetData, tree: ZoneTree): Iterable<Problem> {
  const owner = absoluteName(set.name, tree.zone);
  for (const target of targetsOf(set)) {
    if (set.type === 'NS' && owner !== tree.apex && isWithin(target, owner) && !hasAddress(tree.at(target))) {
      yield {
        rule: 'missing-glue',
        severity: 'error',
        message: `The nameserver ${target} is inside the domain that it serves, so it needs a glue record in this zone. Add an A or AAAA record for it.`,
      };
    }
    const node = tree.resolve(target);
    if (node === 'elsewhere') continue;
    if (Object.keys(node).length === 0) {
      yield {
        rule: 'dangling-target',
        severity: 'error',
        message: `It points to ${target} which does not exist in this zone.`,
        fix: missingDot(target, tree.zone),
      };
    } else if (set.type === 'ALIAS' && node.CNAME) {
      continue;
    } else if (set.type !== 'CNAME' && node.CNAME) {
      yield {
        rule: 'target-is-cname',
        severity: 'warning',
        message: `It points to ${target} which is a CNAME. ${set.type} records must name a host that has its own A or AAAA record, and some software rejects an alias.`,
      };
    } else if (set.type !== 'CNAME' && !hasAddress(node)) {
      yield {
        rule: 'dangling-target',
        severity: 'error',
        message: `It points to ${target} which has no A or AAAA record.`,
      };
    }
  }
}

export function* loopProblems(set: SetData, tree: ZoneTree): Iterable<Problem> {
  let step: SetData | undefined = set.type === 'CNAME' ? set : undefined;
  for (let hops = 0; step && hops < MAX_CNAME_HOPS; hops++) {
    const node = tree.resolve(step.values[0] ?? '.');
    step = node === 'elsewhere' ? undefined : node.CNAME;
    if (step !== set) continue;
    yield {
      rule: 'cname-loop',
      severity: 'error',
      message: `This CNAME points to ${set.values[0]} which leads back to it, so the name never resolves.`,
    };
    return;
  }
}

export function* doubledProblems(set: SetData, { zone }: ZoneTree): Iterable<Problem> {
  const others = ['PTR', 'DNAME'].includes(set.type) ? set.values : targetsOf(set);
  const doubled = [absoluteName(set.name, zone), ...others].find((name) => isWithin(name, `${zone}.${zone}.`));
  if (doubled)
    yield {
      rule: 'doubled-name',
      severity: 'warning',
      message: `The zone’s name appears twice in ${doubled} A trailing dot was probably missing in a zone file.`,
      fix: missingDot(doubled, zone),
    };
}

/** At a delegation, only NS and DS records are served. At or below it, glue A and AAAA records are also served. */
export const belongsAtCut = ({ type }: SetData, owner: string, cut: string, tree: ZoneTree): boolean =>
  (cut === owner && (type === 'NS' || type === 'DS')) || (isAddress({ type }) && tree.isNameserver(owner));

export function hiddenProblem(set: SetData, tree: ZoneTree): Problem | undefined {
  const owner = absoluteName(set.name, tree.zone);
  const cut = tree.cutAbove(owner);
  return cut && !belongsAtCut(set, owner, cut, tree)
    ? {
        rule: 'hidden-by-delegation',
        severity: 'warning',
        message: `${cut} is delegated to other nameservers, so this record is never served from here.`,
      }
    : undefined;
}
