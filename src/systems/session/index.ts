// Pages and parts
export { CurrentUser, SignInPage, SignUpPage } from './components';

// For routes and the app
export { requireSession, requireVisitor } from './guards/require-session';
export { returnSearchSchema } from './lib/session-schemas';
export { markSessionExpired } from './stores/expiry';
