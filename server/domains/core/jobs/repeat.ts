export interface Repeating {
  /** Starts the next round immediately, or as soon as the current round ends. */
  wake: () => void;
  stop: () => Promise<void>;
}

const LONGEST_RETRY_MS = 10_000;

/**
 * Runs `round` in a loop, with a pause of `pauseMs` between rounds. If a round throws, `onError` is called and the next
 * round starts after a delay that doubles with each failure in a row.
 */
export function repeat(
  pauseMs: number | (() => number),
  round: () => Promise<unknown>,
  onError: (error: unknown) => void,
): Repeating {
  const state = { isStopped: false, isWoken: false, interrupt: (): void => {} };

  let failures = 0;

  function nextPause(): number {
    if (failures > 0) return Math.min(250 * 2 ** failures, LONGEST_RETRY_MS);
    return typeof pauseMs === 'number' ? pauseMs : pauseMs();
  }

  async function run(): Promise<void> {
    while (!state.isStopped) {
      state.isWoken = false;
      try {
        await round();
        failures = 0;
      } catch (error) {
        failures++;
        onError(error);
      }
      if (state.isWoken) continue;
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, nextPause());
        state.interrupt = () => resolve(clearTimeout(timer));
      });
    }
  }

  function wake(): void {
    state.isWoken = true;
    state.interrupt();
  }

  const running = run();
  return {
    wake,
    stop() {
      state.isStopped = true;
      wake();
      return running;
    },
  };
}
