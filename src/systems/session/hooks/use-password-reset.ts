import { type Action, useAction } from '@/lib/use-action';
import { sessionApi } from '../adapters/session-api';
import type { PasswordReset } from '../types';

export const useAskForReset = (): Action<{ email: string }> => useAction({ run: sessionApi.askForReset });

export const useResetPassword = (): Action<PasswordReset> => useAction({ run: sessionApi.resetPassword });
