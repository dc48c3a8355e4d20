import type { ReactNode } from 'react';
import { formatCount } from '@contract/dns/limits';
import { ButtonLink } from '@/components/controls/button';
import { PanelBody, PanelFooter } from '@/components/overlays/side-panel';
import { Boundary } from '@/components/status/boundary';
import { Notice } from '@/components/status/notice';
import { Progress } from '@/components/status/progress';
import type { ZoneScope } from '@/lib/query/scope';
import { PtrNotice } from '@/systems/dns-plans';
import { PublicationNotice, useZone } from '@/systems/dns-zones';
import type { ImportResult } from '../types';

const PUBLISHING = <Progress label="Publishing…" />;

function Publishing({ scope, change }: { scope: ZoneScope; change: number }): ReactNode {
  const { publication, lastChange } = useZone(scope);
  // The cached zone may be from before the import, when it was live too.
  if (lastChange < change || (publication.state === 'pending' && !publication.progress)) return PUBLISHING;
  return publication.state === 'live' ? (
    <Notice tone="good" title="Published">
      The nameserver answers with these records.
    </Notice>
  ) : (
    <PublicationNotice {...publication} />
  );
}

export function DoneStep({
  scope,
  result: { summary, skipped, number, ptr },
}: {
  scope: ZoneScope;
  result: ImportResult;
}): ReactNode {
  const counts = Object.entries({ ...summary, skipped: skipped.length }).map(
    ([what, count]) => `${formatCount(count)} ${what}`,
  );
  return (
    <>
      <PanelBody>
        <Notice tone="good" title="Imported">
          {counts.join(', ')}.
        </Notice>
        <PtrNotice ptr={ptr} isPreview={false} />
        <Boundary fallback={PUBLISHING}>
          <Publishing scope={scope} change={number ?? 0} />
        </Boundary>
      </PanelBody>
      <PanelFooter>
        <ButtonLink variant="primary" to="/orgs/$org/projects/$project/zones/$zone/records" params={scope} replace>
          Show the records
        </ButtonLink>
      </PanelFooter>
    </>
  );
}
