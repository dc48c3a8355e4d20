import { toUnicode } from '@contract/dns/idn';
import { Link } from '@tanstack/react-router';
import { sumBy } from 'es-toolkit';
import type { ReactNode } from 'react';
import { Section } from '@/components/layout/section';
import { RelativeTime } from '@/components/status/relative-time';
import { lacks } from '@/lib/permissions';
import { useOrgScope } from '@/lib/query/scope';
import { classNames } from '@/lib/ui/class-names';
import { plural } from '@/lib/ui/plural';
import { CHANGE_PANEL, nameSets } from '@/systems/dns-history';
import { useCurrentOrganization } from '@/systems/organizations';
import type { Overview } from '../types';

const formatDay = (day: string): string =>
  new Date(day).toLocaleDateString(undefined, { month: 'short', day: 'numeric', timeZone: 'UTC' });

function ChangesChart({ days }: Pick<Overview, 'days'>): ReactNode {
  const most = Math.max(1, ...days.map(({ changes }) => changes));
  return (
    <div>
      <ol aria-label="Changes by day" className="flex h-14 gap-1">
        {days.map(({ day, changes }) => {
          const label = `${formatDay(day)}: ${plural(changes, 'change')}`;
          return (
            <li key={day} title={label} className="flex flex-1 items-end rounded-sm hover:bg-sunken">
              <span
                role="img"
                aria-label={label}
                className={classNames('min-h-0.5 w-full rounded-sm', changes > 0 ? 'bg-accent' : 'bg-line')}
                style={{ height: `${(100 * changes) / most}%` }}
              />
            </li>
          );
        })}
      </ol>
      <p aria-hidden className="flex justify-between pt-1 text-xs text-muted">
        <span>{days[0] && formatDay(days[0].day)}</span>
        <span>Today</span>
      </p>
    </div>
  );
}

function LatestChanges({ latest }: Pick<Overview, 'latest'>): ReactNode {
  const { org } = useOrgScope();
  return (
    <ul aria-label="Latest changes">
      {latest.map(({ zone, project, ...change }) => (
        <li key={`${zone} ${change.number}`}>
          <Link
            to="/orgs/$org/projects/$project/zones/$zone/history"
            params={{ org, project, zone }}
            search={{ panel: CHANGE_PANEL.name, id: String(change.number) }}
            className="-mx-2 flex flex-wrap items-baseline gap-x-2 rounded px-2 py-1 hover:bg-sunken"
          >
            <span className="data w-36 truncate font-medium" title={zone}>
              {toUnicode(zone)}
            </span>{' '}
            <span
              className={classNames('min-w-0 flex-1 basis-48 truncate max-sm:order-last', !change.message && 'data')}
            >
              {change.message || nameSets(change)}
            </span>{' '}
            <span className="ml-auto max-w-full truncate text-xs text-muted">
              {change.author.name}, <RelativeTime at={change.createdAt} />
            </span>
          </Link>
        </li>
      ))}
    </ul>
  );
}

export function RecentChanges({ days, latest }: Pick<Overview, 'days' | 'latest'>): ReactNode {
  const isLimited = Boolean(lacks(useCurrentOrganization(), 'records.read'));
  const limit = isLimited && (
    <p className="text-muted">
      Your access is limited. Changes are shown only for zones in which you can see every record.
    </p>
  );
  const total = sumBy(days, ({ changes }) => changes);
  if (isLimited && total === 0 && latest.length === 0) return <Section title="Recent changes">{limit}</Section>;
  return (
    <Section title={`${plural(total, 'change')} in ${days.length} days`}>
      <ChangesChart days={days} />
      {latest.length > 0 && <LatestChanges latest={latest} />}
      {limit || (latest.length === 0 && <p className="text-muted">No records have been changed yet.</p>)}
    </Section>
  );
}
