import { QueryClientProvider } from '@tanstack/react-query';
import { RouterProvider } from '@tanstack/react-router';
import { type ReactNode, Suspense, useEffect } from 'react';
import { onReconnect } from '@/lib/api/connection';
import { lazyPart } from '@/lib/ui/lazy-part';
import type { Portal } from './create-portal';
import { Toasts } from './toasts';

const isDevelopment = import.meta.env.DEV && import.meta.env.MODE !== 'test';
const Devtools = isDevelopment
  ? lazyPart(async () => ({ default: (await import('@tanstack/react-query-devtools')).ReactQueryDevtools }))
  : undefined;

export function App({ queryClient, router }: Portal): ReactNode {
  useEffect(() => onReconnect(() => void queryClient.invalidateQueries()), [queryClient]);
  return (
    <QueryClientProvider client={queryClient}>
      <RouterProvider router={router} />
      <Toasts />
      <Suspense>{Devtools && <Devtools buttonPosition="bottom-left" />}</Suspense>
    </QueryClientProvider>
  );
}
