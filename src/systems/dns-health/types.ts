export type { Finding } from '@contract/findings';
