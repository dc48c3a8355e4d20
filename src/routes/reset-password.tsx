import { createFileRoute } from '@tanstack/react-router';
import { ResetPasswordPage } from '@/systems/session';

export const Route = createFileRoute('/reset-password')({ pendingComponent: () => null, component: ResetPasswordPage });
