export type { Delegation, Drift, Resolution, Signing } from '@contract/nameserver';
