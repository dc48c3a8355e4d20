export const accountKeys = {
  all: ['account'] as const,
  detail: ['account', 'detail'] as const,
  signIns: ['account', 'sign-ins'] as const,
};
