import { cite, DnsError } from '../../../../contract/dns/dns-error';
import type { FileNotes } from '../../../../contract/zone-file/file-notes';
import { rankRouting, type Routing } from '../../../../contract/zone-file/provider-quirks';
import { type Cell, isBlank } from './table-cells';
import { type Column, wordOf } from './table-headings';
import type { Row } from './table-rows';

/* Cells that say whether a row is served, and how. */

const YES = /^(yes|y|true|t|1|x|on|ja|oui|s[ií]|sim|wahr|vrai|verdadero)$/;
const NO = /^(no|n|false|f|0|off|nein|non|não|falsch|faux|falso)$/;
const SERVED = /^(active|enabled?|live|published|ok|inuse|static|dynamic|add|create|upsert|update|replace|keep|edit)$/;
const NOT_SERVED =
  /^((in|not|de)activ(e|ated)|disabled?|not(enabled|inuse)|unpublished|paused?|suspend(ed)?|deleted?|removed?|archived|retired|obsolete|decommissioned|expired|draft|stopped|ignored?)$/;

/** Undefined if the cell says neither yes nor no. */
export function yesOrNo(cell: string): boolean | undefined {
  if (YES.test(wordOf(cell)) || /^[✓✔☑✅]\ufe0f?$/u.test(cell)) return true;
  return NO.test(wordOf(cell)) || /^[✗✘☐❌]$/u.test(cell) ? false : undefined;
}

/** The cell that switches a row off, if there is one. */
export function switchedOffBy({ line, cells }: Row, columns: Column[], notes: FileNotes): string | undefined {
  for (const [index, column] of columns.entries()) {
    if (column !== 'status' && column !== 'enabled' && column !== 'disabled') continue;
    const cell = cells[index] ?? '';
    const answer = yesOrNo(cell);
    if (NOT_SERVED.test(wordOf(cell)) || answer === (column === 'disabled')) return cell;
    if (answer !== undefined || SERVED.test(wordOf(cell)) || (isBlank(cell) && column !== 'enabled')) continue;
    if (column !== 'status' && !isBlank(cell))
      throw new DnsError(`${cite(cell)} does not say whether the record is ${column}. Write yes or no.`);
    const what = isBlank(cell) ? 'An empty cell' : `The status ${cite(cell)}`;
    notes.warn('status', line, `${what} does not say whether the record is switched off, so it is imported.`);
  }
  return undefined;
}

export const isProxied = (cell: Cell): boolean => yesOrNo(cell('proxied')) ?? /^proxied/i.test(cell('proxied'));

/** Set if the row is one of several answers that a routing policy or a view chooses from. */
export function routingOf(cell: Cell, hasViews: boolean, line: number, notes: FileNotes): Routing | undefined {
  const [policy, choice, view] = [cell('policy'), cell('differentiator'), cell('view')];
  if (isBlank(policy) ? isBlank(choice) && isBlank(cell('setId')) : /^(simple|multi)/i.test(policy)) {
    if (!hasViews) return undefined;
    if (isBlank(view) || /^(default|external|public|global|all|any)/.test(wordOf(view))) return { id: '', rank: 1 };
    notes.warn('view', line, `This record was only for ${cite(view)}. Here everyone gets the same answer.`);
    return { id: view, rank: 0 };
  }
  notes.warn('routing', line, 'A routing policy chose this answer. Here everyone gets the same answer.');
  return rankRouting({
    id: isBlank(cell('setId')) ? String(line) : cell('setId'),
    failover: choice.toUpperCase(),
    weight: Number(choice) || Number(cell('weight')) || undefined,
    country: /^default$/i.test(choice) ? '*' : choice,
  });
}
