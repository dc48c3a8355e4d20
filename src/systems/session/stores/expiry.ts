import { createAtom } from '@xstate/store';

/** The API has answered 401 since the last sign-in. */
export const isExpired = createAtom(false);

export const markSessionExpired = (): void => isExpired.set(true);
