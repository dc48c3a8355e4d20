import { newCommentSchema } from '@contract/change-requests';
import { type ReactNode, useState } from 'react';
import { Button } from '@/components/controls/button';
import { TextInput } from '@/components/form/inputs';
import { Section } from '@/components/layout/section';
import { FailureNotice } from '@/components/status/failure';
import { RelativeTime } from '@/components/status/relative-time';
import { useComment } from '../hooks/use-request-actions';
import type { ChangeRequest, EntryKind } from '../types';

/** Each follows the name of who did it. */
const EVENTS: Record<EntryKind, string> = {
  created: 'created the request',
  updated: 'updated the request',
  commented: 'commented',
  approved: 'approved',
  rejected: 'rejected the request',
  withdrawn: 'withdrew the request',
  overridden: 'skipped review in an emergency',
  reopened: 'reopened the request for review',
  conflicted: 'could not apply the change',
  late: 'found that the request missed its time',
  lowered: 'lowered the TTLs',
  applied: 'applied the change',
  confirmed: 'confirmed the change',
  raised: 'raised the TTLs',
  partlyRaised: 'raised only some of the TTLs',
  notRaised: 'could not raise the TTLs',
  reverted: 'reverted the change',
  notReverted: 'could not revert the change',
  restored: 'undid the revert, so the change is in effect again',
};

function CommentForm({ id }: { id: string }): ReactNode {
  const [typed, setTyped] = useState('');
  const { mutate, isPending, error } = useComment(id);
  const isEmpty = typed.trim() === '';
  const problem = isEmpty ? undefined : newCommentSchema.safeParse({ comment: typed }).error?.issues[0]?.message;
  return (
    <form
      className="space-y-2"
      onSubmit={(event) => {
        event.preventDefault();
        mutate(typed, { onSuccess: () => setTyped('') });
      }}
    >
      <TextInput
        label="Add a comment"
        lines={2}
        readOnly={isPending}
        error={problem}
        value={typed}
        onChange={setTyped}
      />
      {error && <FailureNotice error={error} />}
      <Button type="submit" busy={isPending} denied={isEmpty ? 'Write a comment first.' : problem}>
        Comment
      </Button>
    </form>
  );
}

export function Conversation({ request: { id, entries } }: { request: ChangeRequest }): ReactNode {
  return (
    <Section title="Comments and events">
      <ol className="space-y-2.5 wrap-anywhere">
        {entries.map(({ kind, actor, comment, createdAt }, index) => (
          // oxlint-disable-next-line react/no-array-index-key -- entries have no ID, and are only ever appended
          <li key={index} className="space-y-1">
            <p>
              <span className="font-medium">{actor.name}</span> {EVENTS[kind]} <RelativeTime at={createdAt} />
            </p>
            {comment && <p className="rounded-md border bg-sunken px-3 py-2 whitespace-pre-wrap">{comment}</p>}
          </li>
        ))}
      </ol>
      <CommentForm id={id} />
    </Section>
  );
}
