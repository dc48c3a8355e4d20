export type { Adopted, Adoption, ForeignZone, Nameserver, WaitingZone } from '@contract/nameserver';
