import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { signInApi } from '../adapters/sign-in-api';
import type { PasswordReset } from '../types';

export const useRequestPasswordReset = (): UseMutationResult<void, Error, { email: string }> =>
  useMutation({ mutationFn: (input) => signInApi.requestPasswordReset(input) });

export const useResetPassword = (): UseMutationResult<void, Error, PasswordReset> =>
  useMutation({ mutationFn: (input) => signInApi.resetPassword(input) });
