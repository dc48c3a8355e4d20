import { foundRecordSchema } from '@contract/search';
import { http, type HttpHandler } from 'msw';
import type { MockData } from '@/testing/mock-api';
import { reply, replyPage, route } from '@/testing/mock-http';
import { placesSchema } from '../lib/search-schemas';

export const searchHandlers = ({ organizations, projects, zones, records }: MockData): HttpHandler[] => [
  http.get(route('search/places'), ({ request }) => {
    const search = new URL(request.url).searchParams.get('search')?.toLowerCase() ?? '';
    const places = [
      ...zones.map(({ organization, project, name }) => ({ organization, project, zone: name, displayName: name })),
      ...projects.map(({ organization, name, displayName }) => ({ organization, project: name, displayName })),
      ...organizations.map(({ name, displayName }) => ({ organization: name, displayName })),
    ];
    return reply(placesSchema, {
      items: places.filter(({ displayName }) => displayName.toLowerCase().includes(search)),
    });
  }),
  http.get(route('search/records'), ({ request }) =>
    replyPage(
      foundRecordSchema,
      request,
      zones.flatMap(({ organization, project, name: zone }) =>
        (records[zone] ?? []).map((set) => ({ ...set, organization, project, zone })),
      ),
    ),
  ),
];
