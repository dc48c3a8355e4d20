import type { ReactNode } from 'react';
import { Badge } from '@/components/badge';
import { RelativeTime } from '@/components/relative-time';
import { Section } from '@/components/section';
import { ShortList, ShortListRow } from '@/components/short-list';
import { TryButton } from '@/components/try-button';
import { useEndOtherSignIns, useEndSignIn, useSignIns } from '../hooks/use-account';
import { describeBrowser } from '../lib/describe-browser';

export function SignInsSection(): ReactNode {
  const list = useSignIns();
  const end = useEndSignIn();
  const endOthers = useEndOtherSignIns();
  const newestFirst = list.items.toSorted((a, b) => b.createdAt.localeCompare(a.createdAt));
  return (
    <Section
      title="Active sign-ins"
      description="Each ends a week after it was last used."
      action={list.items.length > 1 && <TryButton onPress={() => endOthers()}>End all others</TryButton>}
    >
      <div>
        <ShortList list={{ ...list, items: newestFirst }} empty="None.">
          {({ id, userAgent, address, createdAt, isCurrent }) => (
            <ShortListRow
              title={describeBrowser(userAgent)}
              note={
                <>
                  Signed in <RelativeTime at={createdAt} /> {address && `from ${address}`}
                </>
              }
            >
              {isCurrent ? (
                <Badge tone="accent">This browser</Badge>
              ) : (
                <TryButton aria-label={`End the sign-in of ${describeBrowser(userAgent)}`} onPress={() => end(id)}>
                  End
                </TryButton>
              )}
            </ShortListRow>
          )}
        </ShortList>
      </div>
    </Section>
  );
}
