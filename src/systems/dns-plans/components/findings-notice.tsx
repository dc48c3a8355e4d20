import { toUnicode } from '@contract/dns/idn';
import { setId } from '@contract/dns/record-sets';
import type { Finding } from '@contract/findings';
import type { ReactNode } from 'react';
import { ShowMore } from '@/components/lists/show-more';
import { Notice } from '@/components/status/notice';
import { plural } from '@/lib/ui/plural';

const FINDINGS_PER_STEP = 10;

/** The health findings that a change would add. It shows nothing if there are none. */
export function FindingsNotice({ findings }: { findings: Finding[] }): ReactNode {
  if (findings.length === 0) return null;
  return (
    <Notice tone="warn" title={`This change adds ${plural(findings.length, 'finding')}`}>
      <ShowMore items={findings} step={FINDINGS_PER_STEP} noun="findings">
        {(finding) => (
          <p key={setId(finding) + finding.message}>
            <code className="data">{toUnicode(setId(finding))}</code> {finding.message}
          </p>
        )}
      </ShowMore>
    </Notice>
  );
}
