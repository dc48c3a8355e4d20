export type {
  Adopted,
  Adoption,
  ForeignZone,
  Nameserver,
  SecondarySetup,
  SecondarySetupQuery,
  ServerStatus,
  WaitingZone,
} from '@contract/nameserver';
export type { CopyDecision, SecondaryCopy } from '@contract/nameserver';
