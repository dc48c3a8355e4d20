export { CurrentUser } from './current-user';
export { SignInPage } from './sign-in-page';
export { SignUpPage } from './sign-up-page';
export { SignOutButton } from './sign-out-button';
export { SignUpForm } from './sign-up-form';
export { ForgotPasswordPage } from './forgot-password-page';
export { ResetPasswordPage } from './reset-password-page';
export { NewPasswordField } from './new-password-field';
export { ProviderFailure, SingleSignOnButton } from './single-sign-on';
