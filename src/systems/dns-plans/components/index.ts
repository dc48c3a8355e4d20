export { DiffTable } from './diff-table';
export { FindingsNotice } from './findings-notice';
export { PlanFailure, PlanStep } from './plan-step';
export { PlanNotes, PlanTables } from './plan-view';
export { PtrNotice } from './ptr-notice';
