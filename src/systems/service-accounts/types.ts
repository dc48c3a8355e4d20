export type {
  IssuedToken,
  NamedPatch as AccountPatch,
  NewNamed as NewAccount,
  NewToken,
  ServiceAccount,
  Token,
} from '@contract/iam';
