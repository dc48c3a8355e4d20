import { useMutation, type UseMutationResult, useSuspenseQuery } from '@tanstack/react-query';
import { useProjectScope } from '@/lib/query/scope';
import { dnsTemplatesApi } from '../adapters/dns-templates-api';
import { templateKeys } from '../lib/query-keys';
import { defaultTemplateOptions } from '../lib/query-options';
import type { ChosenTemplate, DefaultTemplate, DefaultTemplateEdit } from '../types';

export const useDefaultTemplate = (): ChosenTemplate | null =>
  useSuspenseQuery(defaultTemplateOptions(useProjectScope())).data;

export function useSetDefaultTemplate(): UseMutationResult<DefaultTemplate, Error, DefaultTemplateEdit> {
  const scope = useProjectScope();
  return useMutation({
    mutationFn: (edit) => dnsTemplatesApi.setDefault(scope, edit),
    meta: { invalidates: [templateKeys.projectDefault(scope)] },
  });
}
