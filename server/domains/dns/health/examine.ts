import { compact } from 'es-toolkit';
import { absoluteName } from '../../../contract/dns/names';
import type { SetKey } from '../../../contract/dns/record-sets';
import type { Finding } from '../../../contract/findings';
import { dkimProblems, dmarcProblems, spfProblems, unprotectedMailProblems } from './mail-rules';
import { doubledProblems, hiddenProblem, loopProblems, targetProblems, targetsOf } from './name-rules';
import { shadowProblem } from './subzone-rules';
import { valueCountProblems } from './transfer-limits';
import { caaProblems, sharedAddressProblems } from './value-rules';
import { ZoneTree } from './zone-tree';

const RULES = [
  targetProblems,
  loopProblems,
  doubledProblems,
  valueCountProblems,
  spfProblems,
  dkimProblems,
  dmarcProblems,
  unprotectedMailProblems,
  caaProblems,
  sharedAddressProblems,
];

/** Raise this when a rule changes, so that stored findings are made again. */
export const RULES_VERSION = 3;

export interface OutsideTarget extends SetKey {
  /** Absolute. */
  target: string;
}

/** The findings at one name, and the names that they depend on. */
export interface Examined {
  /** Relative to the zone. */
  name: string;
  findings: Finding[];
  /** Absolute. */
  dependencies: string[];
  /** The targets of its served record sets that are answered elsewhere. */
  targets: OutsideTarget[];
}

/** Finds likely mistakes in the record sets at one name. It uses only the zone's records and makes no DNS queries. */
export function examineName(name: string, tree: ZoneTree): Examined {
  const owner = absoluteName(name, tree.zone);
  const sets = compact(Object.values(tree.at(owner)));
  tree.dependencies.clear();
  const targets: OutsideTarget[] = [];
  const findings = sets.flatMap((set) => {
    // If a record set is never served, its other problems do not matter.
    const hidden = shadowProblem(set, tree) ?? hiddenProblem(set, tree);
    for (const target of hidden ? [] : targetsOf(set))
      if (target !== '.' && tree.resolve(target) === 'elsewhere') targets.push({ name, type: set.type, target });
    const problems = hidden ? [hidden] : RULES.flatMap((rule) => [...rule(set, tree)]);
    return problems.map((problem): Finding => ({ ...problem, name, type: set.type }));
  });
  return { name, findings, targets, dependencies: [...tree.dependencies] };
}
