import { createLink } from '@tanstack/react-router';
import { CircleCheck } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { toUnicode } from '@contract/dns/idn';
import { ZONE_TROUBLES } from '@contract/zones';
import { Badge, type Tone } from '@/components/status/badge';
import { RelativeTime } from '@/components/status/relative-time';
import { useOrgScope } from '@/lib/query/scope';
import { TOKENS_PANEL } from '@/systems/service-accounts';
import { ATTENTION_WORDS, TROUBLES } from '../lib/wording';
import type { Overview } from '../types';

const ItemLink = createLink(
  ({ tone, label, children, ...rest }: ComponentProps<'a'> & { tone: Tone; label: string }) => (
    <li>
      <a {...rest} className="-mx-2 flex items-baseline gap-2 rounded px-2 py-1.5 hover:bg-sunken">
        <span className="w-16 shrink-0 md:w-20">
          <Badge tone={tone}>{label}</Badge>
        </span>{' '}
        <span className="min-w-0 wrap-anywhere">{children}</span>
      </a>
    </li>
  ),
);

/** Each line links to the page where it can be put right. */
export function AttentionList({ zones, requests, tokens }: Overview): ReactNode {
  const { org } = useOrgScope();
  if ([...Object.values(zones), requests, tokens].every(({ items }) => items.length === 0))
    return (
      <p className="flex items-center gap-2 text-good">
        <CircleCheck /> Nothing needs attention.
      </p>
    );
  return (
    <ul>
      {ZONE_TROUBLES.flatMap((trouble) => {
        const { label, tone, tab, panel, describe, more } = TROUBLES[trouble];
        const { items, hasMore } = zones[trouble];
        return [
          ...items.map(({ count, ...place }) => (
            <ItemLink
              key={`${trouble} ${place.zone}`}
              tone={tone}
              label={label}
              to={`/orgs/$org/projects/$project/zones/$zone/${tab}`}
              params={{ org, ...place }}
              search={{ panel }}
            >
              <span className="data font-medium">{toUnicode(place.zone)}</span> {describe(count)}
            </ItemLink>
          )),
          hasMore && (
            <ItemLink
              key={trouble}
              tone={tone}
              label={label}
              to="/orgs/$org/overview"
              params={{ org }}
              search={{ trouble }}
              hash="zones"
            >
              <span className="link">{more}</span>
            </ItemLink>
          ),
        ];
      })}
      {requests.items.map((request) => (
        <ItemLink
          key={request.id}
          tone={request.attention === 'notReverted' ? 'bad' : 'accent'}
          label="Request"
          to="/orgs/$org/change-requests/$id"
          params={{ org, id: request.id }}
        >
          <span className="font-medium">{request.message}</span> {ATTENTION_WORDS[request.attention]}{' '}
          {request.confirmBy && <RelativeTime at={request.confirmBy} />}
        </ItemLink>
      ))}
      {requests.hasMore && (
        <ItemLink tone="accent" label="Request" to="/orgs/$org/change-requests" params={{ org }}>
          <span className="link">Show all change requests</span>
        </ItemLink>
      )}
      {tokens.items.map(({ id, name, serviceAccount, expiresAt, isPolicyExpiry }) => (
        <ItemLink
          key={id}
          tone="warn"
          label="Token"
          to="/orgs/$org/service-accounts"
          params={{ org }}
          search={{ panel: TOKENS_PANEL.name, id: serviceAccount.id }}
        >
          <span className="font-medium">{name}</span>, a token of {serviceAccount.name},{' '}
          {isPolicyExpiry ? 'loses access when its policy expires' : 'expires'} <RelativeTime at={expiresAt} />
        </ItemLink>
      ))}
      {tokens.hasMore && (
        <ItemLink tone="warn" label="Token" to="/orgs/$org/service-accounts" params={{ org }}>
          <span className="link">More tokens expire soon. Show the service accounts</span>
        </ItemLink>
      )}
    </ul>
  );
}
