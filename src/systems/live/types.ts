export type { PortalEvent } from '@contract/events';
