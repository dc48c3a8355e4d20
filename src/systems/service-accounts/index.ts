// Pages and parts
export { CertificateTokenButton, ServiceAccountsPage } from './components';

// For routes
export { serviceAccountsOptions } from './lib/query-options';
