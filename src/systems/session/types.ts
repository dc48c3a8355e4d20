export type { Instance, Me as User } from '@contract/session';

export interface Credentials {
  email: string;
  password: string;
}

export interface NewAccount extends Credentials {
  name: string;
  setupCode?: string;
  invitationToken?: string;
}
