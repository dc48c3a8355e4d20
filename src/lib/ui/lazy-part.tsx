import { noop } from 'es-toolkit';
import { type ComponentType, lazy, type ReactNode, useEffect, useState } from 'react';
import { firstInput } from './first-input';

interface LazyPart<Props> {
  (props: Props): ReactNode;
  /** Fetches the part's code, so that it later renders without suspending. It never fails. */
  preload: () => Promise<void>;
}

/** Resolves once the browser has painted its next frame. A hidden tab paints nothing, so it does not wait. */
const nextPaint = (): Promise<void> =>
  new Promise((resolve) => (document.hidden ? resolve() : requestAnimationFrame(() => setTimeout(resolve))));

/**
 * A component whose code is in a chunk of its own. It suspends while that loads, and a failure goes to the error boundary.
 * `afterPaint` is for a part that a page always needs, but not in its first frame. Such a part renders nothing until that
 * frame is painted and its code has loaded.
 */
export function lazyPart<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
  { afterPaint = false } = {},
): LazyPart<Props> {
  const Suspending = lazy(load);
  let Loaded: ComponentType<Props> | undefined;
  const preload = (): Promise<void> => load().then((module) => void (Loaded = module.default), noop);

  function Part(props: Props): ReactNode {
    // Once chosen, it stays. Switching to the loaded component would remount it and lose what the user typed.
    const [Component, setComponent] = useState(() => Loaded ?? (afterPaint ? undefined : Suspending));
    useEffect(() => {
      if (Component) return;
      void nextPaint()
        .then(preload)
        .then(() => setComponent(() => Loaded ?? Suspending));
    }, [Component]);
    return Component && <Component {...props} />;
  }
  return Object.assign(Part, { preload });
}

/** Preloads a part that is opened often, on the user's first input. Call it where the part can be opened from. */
export function usePreload({ preload }: Pick<LazyPart<never>, 'preload'>): void {
  useEffect(() => void firstInput.then(preload), [preload]);
}
