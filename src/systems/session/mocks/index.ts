import { http, type HttpHandler, HttpResponse } from 'msw';
import { failure, reply, route } from '@/testing/mock-http';
import { instanceSchema, meSchema, signInSchema } from '../lib/session-schemas';
import { isExpired } from '../stores/expiry';
import type { Instance, User } from '../types';

export interface MockSession {
  email: string | null;
  instance: Instance;
}

export const WRONG_PASSWORD = 'wrong password';

export const sessionFixture = (instance: Partial<Instance> = {}): MockSession => ({
  email: 'owner@example.com',
  instance: { signUp: 'open', setupCodeRequired: false, ...instance },
});

export const signedOut = (instance?: Partial<Instance>): MockSession => ({ ...sessionFixture(instance), email: null });

export const resetSession = (): void => isExpired.set(false);

const userOf = (email: string): User => ({ id: email, email, name: email.replace(/@.*/, ''), operator: true });

export function sessionHandlers(session: MockSession): HttpHandler[] {
  return [
    http.get(route('instance'), () => reply(instanceSchema, session.instance)),
    http.post(route('auth/sign-out'), () => {
      session.email = null;
      return HttpResponse.json({ success: true });
    }),
    http.post(route('auth/:action/email'), async ({ request }) => {
      const { email, password } = signInSchema.parse(await request.json());
      if (password === WRONG_PASSWORD)
        return HttpResponse.json({ code: 'INVALID_EMAIL_OR_PASSWORD', message: 'Invalid' }, { status: 401 });
      session.email = email;
      return HttpResponse.json({});
    }),
    // Stands before every other system's handlers, as the API's middleware does.
    http.all(route('*'), () => (session.email ? undefined : failure('UNAUTHORIZED', 'Sign in to continue.'))),
    http.get(route('me'), () => reply(meSchema, userOf(session.email ?? ''))),
  ];
}
