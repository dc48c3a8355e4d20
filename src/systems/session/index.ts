// Pages and parts
export {
  CurrentUser,
  ForgotPasswordPage,
  NewPasswordField,
  ProviderFailure,
  ResetPasswordPage,
  SignInPage,
  SignOutButton,
  SignUpForm,
  SignUpPage,
  SingleSignOnButton,
} from './components';

// Data
export { useOptionalInstance } from './hooks/use-optional-instance';
export { useInstance, useIsSignedIn, useUser } from './hooks/use-session';
export { useProviderRedirect } from './hooks/use-sign-in';
export { instanceOptions, userOptions } from './lib/query-options';
export type { User } from './types';

// For routes and the app
export { keepSessionData } from './guards/keep-session';
export { findUser, requireSession, requireVisitor } from './guards/require-session';
export { returnSearchSchema } from './lib/search-schemas';
export { markSessionExpired, shareSessionWithOtherTabs } from './stores/session-state';
