// Pages and parts
export { CurrentUser, SignInPage, SignOutButton, SignUpForm, SignUpPage } from './components';

// Data
export { useIsExpired, useUser } from './hooks/use-session';
export type { User } from './types';

// For routes and the app
export { findUser, requireSession, requireVisitor } from './guards/require-session';
export { returnSearchSchema } from './lib/session-schemas';
export { markSessionExpired } from './stores/expiry';
