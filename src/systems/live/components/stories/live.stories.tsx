import { fails } from '@/testing/mock-http';
import { pageStory } from '@/testing/stories';

export default { title: 'Pages/Live updates' };

export const Lost = pageStory({ path: '/orgs', handlers: [fails('events')], shows: 'Not live' });
