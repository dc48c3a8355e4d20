import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';
import { scopeKeys } from '@/lib/scope';
import { useAction } from '@/lib/use-action';
import { operatorApi } from '../adapters/operator-api';
import { operatorKeys } from '../lib/query-keys';
import type { Adopted, Adoption } from '../types';

export interface Outcome {
  zone: string;
  adopted?: Adopted;
  error?: unknown;
}

interface AdoptionViewModel {
  step: 'choosing' | 'previewing' | 'previewed' | 'adopting' | 'done';
  /** Of the pass that is under way, or of the last one. */
  outcomes: Outcome[];
  total: number;
  preview: () => Promise<void>;
  adopt: () => Promise<void>;
}

/** One request for each zone, so that one which cannot be adopted holds up no other. */
export function useAdoptionViewModel(zones: string[], into: Omit<Adoption, 'zone'>): AdoptionViewModel {
  const client = useQueryClient();
  const [state, setState] = useState<Pick<AdoptionViewModel, 'step' | 'outcomes' | 'total'>>({
    step: 'choosing',
    outcomes: [],
    total: 0,
  });
  const ask = useAction({
    run: ({ zone, dryRun }: { zone: string; dryRun: boolean }) => operatorApi.adopt({ ...into, zone }, dryRun),
  });

  // Closing the panel stops after the zone that is under way.
  const isOpen = useRef(false);
  useEffect(() => {
    isOpen.current = true;
    return () => void (isOpen.current = false);
  }, []);

  async function pass(names: string[], dryRun: boolean): Promise<void> {
    const outcomes: Outcome[] = [];
    for (const zone of names) {
      if (!isOpen.current) break;
      setState({ step: dryRun ? 'previewing' : 'adopting', outcomes: [...outcomes], total: names.length });
      outcomes.push(
        await ask({ zone, dryRun }).then(
          (adopted) => ({ zone, adopted }),
          (error: unknown) => ({ zone, error }),
        ),
      );
    }
    setState({ step: dryRun ? 'previewed' : 'done', outcomes, total: names.length });
  }

  async function adopt(): Promise<void> {
    await pass(
      state.outcomes.filter(({ adopted }) => adopted).map(({ zone }) => zone),
      false,
    );
    for (const queryKey of [operatorKeys.all, scopeKeys.org({ org: into.organization })])
      void client.invalidateQueries({ queryKey });
  }

  return { ...state, preview: () => pass(zones, true), adopt };
}
