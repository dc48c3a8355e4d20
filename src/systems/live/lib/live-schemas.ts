export { eventSchema } from '@contract/events';
