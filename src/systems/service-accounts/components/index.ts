export { CertificateTokenButton } from './certificate-token-button';
export { ServiceAccountsPage } from './service-accounts-page';
