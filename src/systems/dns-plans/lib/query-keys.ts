export const planKeys = {
  // Outside every scope. The user confirms exactly this preview, so an event must not refresh it.
  preview: (viewId: string, key: unknown) => ['plan', viewId, key] as const,
};
