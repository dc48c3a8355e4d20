export const sessionKeys = {
  all: ['session'] as const,
  user: ['session', 'user'] as const,
  instance: ['session', 'instance'] as const,
};
