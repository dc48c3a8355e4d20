import type { ChosenTemplate } from '@contract/template-uses';
import type { TemplateResult } from '@contract/templates';
import type { Plan } from '@/systems/dns-plans';

export type { SetData } from '@contract/dns/record-sets';
export type { ChosenTemplate, TemplateChoice } from '@contract/template-uses';
export type {
  DefaultTemplate,
  DefaultTemplateEdit,
  Rollout,
  RolloutPlan,
  SkippedRecord,
  Template,
  TemplateRecord,
  TemplateResult,
  TemplateSource,
  TemplateSummary,
  TemplateUse,
} from '@contract/templates';

export interface UseFilter {
  search?: string;
  behind?: 'true';
}

/** What can be done with a template in one zone. Each is previewed first. */
export type TemplateChange =
  | { kind: 'apply'; template: ChosenTemplate }
  | { kind: 'update'; useId: string; variables?: Record<string, string> }
  | { kind: 'remove'; useId: string };

export type TemplatePlan = Plan & Pick<TemplateResult, 'skipped'>;
