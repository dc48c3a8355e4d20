import { formatCount } from '@contract/dns/limits';
import { RECORD_TYPES } from '@contract/dns/record-type-names';
import { REQUEST_LIMITS } from '@contract/proposals';
import { Replace, Trash2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/controls/button';
import { FilterSelect } from '@/components/controls/filter-select';
import { SearchInput } from '@/components/controls/search-input';
import { PageHeader, Toolbar } from '@/components/layout/page';
import { PanelButton, Panels } from '@/components/overlays/panels';
import { Boundary } from '@/components/status/boundary';
import { EmptyState } from '@/components/status/empty-state';
import { TableSkeleton } from '@/components/status/skeleton';
import { definePanel } from '@/lib/routing/panels';
import { useUrlState } from '@/lib/routing/url-state';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useCurrentOrganization } from '@/systems/organizations';
import { hasFilter, parsePlaces, printPlaces, toFilter } from '../lib/filter';
import { replaceSearchSchema } from '../lib/search-schema';
import { MatchesTable } from './matches-table';

const ReplacePanel = lazyPart(() => import('./replace-panel'));

const PANELS = { replace: definePanel('replace'), delete: definePanel('delete') };

export function ReplacePage(): ReactNode {
  const { displayName } = useCurrentOrganization();
  const { current, shown, replace } = useUrlState(replaceSearchSchema);
  const filter = toFilter(current);
  const except = parsePlaces(current.except);
  const denied = {
    replace: filter.value ? undefined : 'Enter the value to replace first.',
    delete: filter.value || filter.name ? undefined : 'Enter a value or a name first.',
  };

  return (
    <>
      <PageHeader title="Find and replace" within={displayName} />
      <p className="gutter text-muted">
        A replacement becomes one change request, which can change up to {formatCount(REQUEST_LIMITS.edits)} record sets
        in {formatCount(REQUEST_LIMITS.zones)} zones.
      </p>
      <Toolbar
        actions={
          <>
            <PanelButton panel={PANELS.delete} icon={Trash2} denied={denied.delete}>
              Delete matches
            </PanelButton>
            <PanelButton panel={PANELS.replace} variant="primary" icon={Replace} denied={denied.replace}>
              Replace with…
            </PanelButton>
          </>
        }
      >
        <SearchInput label="Value or address block" value={current.value} onChange={(value) => replace({ value })} />
        <SearchInput label="Name contains" value={current.name} onChange={(name) => replace({ name })} />
        <FilterSelect
          label="Filter by type"
          all="All types"
          options={RECORD_TYPES}
          value={current.type}
          onChange={(type) => replace({ type })}
        />
        {except.length > 0 && (
          <Button icon={X} title="Include them again" onClick={() => replace({ except: undefined })}>
            {formatCount(except.length)} left out
          </Button>
        )}
      </Toolbar>
      <Boundary fallback={<TableSkeleton />} resetKey={shown}>
        {hasFilter(shown) ? (
          <MatchesTable
            filter={shown}
            except={except}
            onExcept={(places) => replace({ except: printPlaces(places) })}
          />
        ) : (
          <EmptyState icon={Replace} title="Search all zones">
            Enter an address such as 192.0.2.1, a block such as 192.0.2.0/24, a host name, or part of a record’s name.
            You see every edit before anything changes.
          </EmptyState>
        )}
      </Boundary>
      <Panels
        panels={PANELS}
        render={{
          replace: (close) =>
            !denied.replace && <ReplacePanel key="replace" filter={filter} except={except} onClose={close} />,
          delete: (close) =>
            !denied.delete && <ReplacePanel key="delete" deletes filter={filter} except={except} onClose={close} />,
        }}
      />
    </>
  );
}
