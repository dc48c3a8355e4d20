import { isEqual } from 'es-toolkit';
import { useEffect, useState } from 'react';

const TYPING_PAUSE_MS = 300;

/** The value as it was when the user last paused typing. */
export function useSettled<T>(value: T): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    if (isEqual(value, settled)) return undefined;
    const timer = setTimeout(() => setSettled(value), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value, settled]);
  return settled;
}
