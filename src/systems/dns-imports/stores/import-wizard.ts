import { createStoreLogic } from '@xstate/store';
import type { ImportMode, ImportRequest, ImportResult } from '../types';

/** What the person has given so far. It is kept through every step and every failure. */
export interface Source {
  file?: { name: string; bytes: ArrayBuffer };
  text: string;
  zone: string;
  mode: ImportMode;
}

type Step =
  | { at: 'choosing' | 'reading' }
  | {
      at: 'reviewing' | 'rereading' | 'applying';
      request: ImportRequest;
      /** Held here and not in the query cache: it must stay as it was shown, since it is what the person agrees to. */
      preview: ImportResult;
      /** The zone changed under an earlier preview, and this is the new one. */
      isRenewed: boolean;
    }
  | { at: 'done'; zone: string; result: ImportResult };

export interface Wizard {
  source: Source;
  step: Step;
  error?: unknown;
}

/** A transition that returns nothing is not allowed at that step, so a late reply cannot move the wizard. */
export const importWizard = createStoreLogic({
  context: (zone: string): Wizard => ({ source: { text: '', zone, mode: 'merge' }, step: { at: 'choosing' } }),
  on: {
    edited: ({ source, step }, { change }: { change: Partial<Source> }): Wizard | undefined =>
      step.at === 'choosing' ? { source: { ...source, ...change }, step } : undefined,

    previewAsked({ source, step }): Wizard | undefined {
      if (step.at === 'choosing') return { source, step: { at: 'reading' } };
      return step.at === 'reviewing' || step.at === 'applying'
        ? { source, step: { ...step, at: 'rereading' } }
        : undefined;
    },

    previewed: (
      { source, step },
      { request, preview, isRenewed }: { request: ImportRequest; preview: ImportResult; isRenewed: boolean },
    ): Wizard | undefined =>
      step.at === 'reading' || step.at === 'rereading'
        ? { source, step: { at: 'reviewing', request, preview, isRenewed } }
        : undefined,

    wentBack: ({ source, step }): Wizard | undefined =>
      step.at === 'reviewing' ? { source, step: { at: 'choosing' } } : undefined,

    applyAsked: ({ source, step }): Wizard | undefined =>
      step.at === 'reviewing' ? { source, step: { ...step, at: 'applying' } } : undefined,

    applied: ({ source, step }, { result }: { result: ImportResult }): Wizard | undefined =>
      step.at === 'applying' ? { source, step: { at: 'done', zone: step.request.zone, result } } : undefined,

    failed({ source, step }, { error }: { error: unknown }): Wizard | undefined {
      if (step.at === 'done') return undefined;
      return { source, error, step: step.at === 'applying' ? { ...step, at: 'reviewing' } : { at: 'choosing' } };
    },
  },
});
