import { streamEventsRoute } from '@contract/routes/events';
import { fails } from '@/testing/mock-http';
import { pageStory } from '@/testing/stories';

export default { title: 'Pages/Live updates' };

export const Lost = pageStory({ path: '/orgs', handlers: [fails(streamEventsRoute)], shows: 'Not live' });
