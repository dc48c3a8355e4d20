import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { toUnicode } from '@contract/dns/idn';
import { setId } from '@contract/dns/record-sets';
import { compactTtl } from '@contract/dns/ttl';
import { Button } from '@/components/controls/button';
import { TextInput } from '@/components/form/inputs';
import { ShowMore } from '@/components/lists/show-more';
import { classNames } from '@/lib/ui/class-names';
import { editId, isEdit, mergedContent, problemsOf, type Revisions, type TypedEdit } from '../lib/planned-edits';
import type { RequestDiff, RequestPart } from '../types';
import { ChangedSince } from './changed-since';
import { ListFilter } from './list-filter';

const EDITS_PER_STEP = 20;

type Revision = TypedEdit | 'dropped' | undefined;

interface EditRowProps {
  label: string;
  set: RequestDiff;
  revision: Revision;
  onChange: (revision: Revision) => void;
}

function EditRow({ label, set, revision, onChange }: EditRowProps): ReactNode {
  const { changedTo, isConflicted } = set;
  const after = mergedContent(set);
  const isDropped = revision === 'dropped';
  const original = after && { values: after.values.join('\n'), ttl: compactTtl(after.ttl) };
  const typed = isDropped ? null : (revision ?? original);
  const problems = typed ? problemsOf(typed) : {};
  return (
    <div role="group" aria-label={label} className="space-y-2 rounded-lg border p-3">
      <div className="flex items-center justify-between gap-3">
        <p className={classNames('min-w-0 wrap-anywhere', isDropped && 'text-muted line-through')}>
          {!after && 'Delete '}
          <span className="data">{label}</span>
        </p>
        <Button onClick={() => onChange(isDropped ? undefined : 'dropped')}>{isDropped ? 'Keep' : 'Drop'}</Button>
      </div>
      {changedTo !== undefined && (
        <p className="text-warn wrap-anywhere">
          Someone has changed this record set. It <ChangedSince set={set} />{' '}
          {isConflicted
            ? 'Check that the values below are what it should become.'
            : 'The values below keep that change.'}
        </p>
      )}
      {typed && (
        <div className="grid grid-cols-[minmax(0,1fr)_5rem] gap-3">
          <TextInput
            label="Values"
            data
            lines={1}
            hint="One value per line."
            error={problems.values}
            value={typed.values}
            onChange={(values) => onChange({ ...typed, values })}
          />
          <TextInput
            label="TTL"
            data
            error={problems.ttl}
            value={typed.ttl}
            onChange={(ttl) => onChange({ ...typed, ttl })}
          />
        </div>
      )}
    </div>
  );
}

interface EditListProps {
  parts: RequestPart[];
  revisions: Revisions;
  onChange: (revisions: Revisions) => void;
}

/** Lets the author change or drop each edit of a request. Those with a conflict come first. */
export function EditList({ parts, revisions, onChange }: EditListProps): ReactNode {
  const [typed, setTyped] = useState('');
  const search = useDeferredValue(typed).trim().toLowerCase();
  const edits = useMemo(
    () =>
      parts
        .flatMap(({ name, diff }) =>
          diff
            .filter(isEdit)
            .map((set) => ({ id: editId(name, set), label: `${toUnicode(setId(set))} in ${toUnicode(name)}`, set })),
        )
        .toSorted((a, b) => Number(b.set.changedTo !== undefined) - Number(a.set.changedTo !== undefined)),
    [parts],
  );
  const matches = useMemo(() => edits.filter(({ label }) => label.toLowerCase().includes(search)), [edits, search]);

  function revise(id: string, revision: Revision): void {
    const next = new Map(revisions);
    if (revision) next.set(id, revision);
    else next.delete(id);
    onChange(next);
  }

  return (
    <div className="space-y-3">
      <h3 className="font-semibold">Edits</h3>
      {edits.length > EDITS_PER_STEP && <ListFilter label="Filter by name or zone" value={typed} onChange={setTyped} />}
      {matches.length === 0 && <p className="text-muted">No edit matches.</p>}
      <ShowMore key={search} items={matches} step={EDITS_PER_STEP} noun="edits">
        {({ id, label, set }) => (
          <EditRow
            key={id}
            label={label}
            set={set}
            revision={revisions.get(id)}
            onChange={(revision) => revise(id, revision)}
          />
        )}
      </ShowMore>
    </div>
  );
}
