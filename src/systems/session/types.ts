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

export type SignInOutcome = 'signed in' | 'needs code';

export interface PasswordReset {
  token: string;
  newPassword: string;
}

/** A visit to the OIDC provider, and the paths of this app that it ends on. */
export interface ProviderTrip {
  purpose: 'sign in' | 'connect';
  onSuccess: string;
  onFailure: string;
}
