import { toUnicode } from '@contract/dns/idn';
import { useParams } from '@tanstack/react-router';
import { Globe, User, X } from 'lucide-react';
import { type ReactNode, Suspense, useState } from 'react';
import { Button } from '@/components/controls/button';
import { useUrlState } from '@/lib/routing/url-state';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useActorName } from '../hooks/use-activity';
import { activitySearchSchema } from '../lib/search-schema';

const FilterPanel = lazyPart(() => import('./filter-panel'));

const ActorName = ({ org, id }: { org?: string; id: string }): ReactNode => useActorName(org, id) ?? '…';

/** Filters by who acted and on what. The operator log has no organization to pick people and zones from. */
export function SubjectFilters(): ReactNode {
  const { current, push } = useUrlState(activitySearchSchema);
  const { actor, zone, resource } = current;
  const { org } = useParams({ strict: false });
  const [picking, setPicking] = useState<'person' | 'zone'>();
  const chosen = (key: keyof typeof current, label: ReactNode): ReactNode => (
    <Button icon={X} title="Remove this filter" onClick={() => push({ [key]: undefined })}>
      <span className="max-w-56 truncate">{label}</span>
    </Button>
  );
  return (
    <>
      {actor &&
        chosen(
          'actor',
          <>
            By <ActorName org={org} id={actor} />
          </>,
        )}
      {org && !actor && (
        <Button icon={User} onClick={() => setPicking('person')}>
          Filter by person
        </Button>
      )}
      {org && zone && chosen('zone', `In ${toUnicode(zone)}`)}
      {org && !zone && (
        <Button icon={Globe} onClick={() => setPicking('zone')}>
          Filter by zone
        </Button>
      )}
      {resource && chosen('resource', `About ${toUnicode(resource)}`)}
      {picking && (
        <Suspense>
          <FilterPanel
            by={picking}
            onChoose={(filter) => {
              push(filter);
              setPicking(undefined);
            }}
            onClose={() => setPicking(undefined)}
          />
        </Suspense>
      )}
    </>
  );
}
