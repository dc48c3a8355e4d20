import { findPlacesRoute, findRecordsRoute } from '@contract/routes/search';
import type { HttpHandler } from 'msw';
import type { MockData } from '@/testing/mock-api';
import { mock, page } from '@/testing/mock-http';

export const searchHandlers = ({ organizations, projects, zones, records }: MockData): HttpHandler[] => [
  mock(findPlacesRoute, ({ query }) => {
    const search = query.search?.toLowerCase() ?? '';
    const places = [
      ...zones.map(({ organization, project, name }) => ({ organization, project, zone: name, displayName: name })),
      ...projects.map(({ organization, name, displayName }) => ({ organization, project: name, displayName })),
      ...organizations.map(({ name, displayName }) => ({ organization: name, displayName })),
    ];
    return {
      items: places.filter(({ displayName }) => displayName.toLowerCase().includes(search)),
    };
  }),
  mock(findRecordsRoute, ({ query }) =>
    page(
      query,
      zones.flatMap(({ organization, project, name: zone }) =>
        (records[zone] ?? []).map((set) => ({ ...set, organization, project, zone })),
      ),
    ),
  ),
];
