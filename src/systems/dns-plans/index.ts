// Parts
export { DiffTable, FindingsNotice, PlanFailure, PlanNotes, PlanStep, PlanTables, PtrNotice } from './components';

// Data
export { usePlan, type PlanViewModel } from './hooks/use-plan';
export { countOf, EMPTY_PLAN } from './lib/plans';
export { describeSummary, summarizePtrs } from './lib/wording';
export type { Confirmed, Plan } from './types';
