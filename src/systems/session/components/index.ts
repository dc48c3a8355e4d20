export { CurrentUser } from './current-user';
export { SignInPage } from './sign-in-page';
export { SignUpPage } from './sign-up-page';
export { SignOutButton } from './sign-out-button';
export { SignUpForm } from './sign-up-form';
