import { createStoreLogic } from '@xstate/store';
import { columnSamples } from '../lib/import-errors';
import type { ImportMode, ImportPlan, ImportRequest, ImportResult, TableColumn } from '../types';

/** What the user has entered so far. It is kept through every step and every failure. */
export interface Source {
  from: 'file' | 'nameserver';
  file?: { name: string; bytes: ArrayBuffer };
  text: string;
  /** Set once the API has asked what the columns of a table contain. */
  columns?: { sample: string; contains: TableColumn }[];
  server: string;
  tsigKey: string;
  zone: string;
  /** The user did not type `zone`, so it follows the file. */
  isZoneGuessed?: boolean;
  mode: ImportMode;
}

/** The chosen columns, as the API takes them. */
export const columnsIn = ({ columns }: Source): string | undefined => columns?.map(({ contains }) => contains).join();

type Step =
  | { at: 'choosing' | 'reading' }
  | { at: 'reviewing' | 'rereading'; request: ImportRequest; checked: ImportPlan }
  | { at: 'done'; zone: string; result: ImportResult };

export interface Wizard {
  source: Source;
  step: Step;
  error?: unknown;
}

/** A transition that returns nothing is not allowed at that step, so a late reply cannot move the wizard. */
export const importWizard = createStoreLogic({
  context: (zone: string): Wizard => ({
    source: { from: 'file', text: '', server: '', tsigKey: '', zone, mode: 'merge' },
    step: { at: 'choosing' },
  }),
  on: {
    edited({ source, step }, { change }: { change: Partial<Source> }): Wizard | undefined {
      if (step.at !== 'choosing') return undefined;
      const isOtherContent = 'from' in change || 'file' in change || 'text' in change;
      return { source: { ...source, columns: isOtherContent ? undefined : source.columns, ...change }, step };
    },

    previewRequested({ source, step }): Wizard | undefined {
      if (step.at === 'choosing') return { source, step: { at: 'reading' } };
      return step.at === 'reviewing' ? { source, step: { ...step, at: 'rereading' } } : undefined;
    },

    previewed: (
      { source, step },
      { request, checked }: { request: ImportRequest; checked: ImportPlan },
    ): Wizard | undefined =>
      step.at === 'reading' || step.at === 'rereading'
        ? { source, step: { at: 'reviewing', request, checked } }
        : undefined,

    wentBack: ({ source, step }): Wizard | undefined =>
      step.at === 'reviewing' ? { source, step: { at: 'choosing' } } : undefined,

    applied: ({ source, step }, { result }: { result: ImportResult }): Wizard | undefined =>
      step.at === 'reviewing' ? { source, step: { at: 'done', zone: step.request.zone, result } } : undefined,

    failed({ source, step }, { error }: { error: unknown }): Wizard | undefined {
      if (step.at === 'done') return undefined;
      const asked = columnSamples(error).map((sample) => ({ sample, contains: '-' as const }));
      if (asked.length > 0 && !source.columns)
        return { source: { ...source, columns: asked }, step: { at: 'choosing' } };
      return { source, error, step: { at: 'choosing' } };
    },
  },
});
