import { useMutation, type UseMutationResult, useQueryClient } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { sessionApi } from '../adapters/session-api';
import { endSession } from '../stores/session-state';
import { clearPrivateData } from './use-session-end';

export function useSignOut(): UseMutationResult<void, Error, void> {
  const client = useQueryClient();
  const navigate = useNavigate();
  return useMutation({
    mutationFn: () => sessionApi.signOut(),
    async onSuccess() {
      endSession('signed out');
      await navigate({ to: '/sign-in', ignoreBlocker: true });
      clearPrivateData(client);
    },
  });
}
