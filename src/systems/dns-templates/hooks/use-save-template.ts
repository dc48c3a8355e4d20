import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { intersection } from 'es-toolkit';
import { useState } from 'react';
import { hasStatus } from '@/lib/api/api-error';
import { scopeKeys, useOrgScope } from '@/lib/query/scope';
import { dnsTemplatesApi } from '../adapters/dns-templates-api';
import { changedFields, withMyChanges } from '../lib/edits';
import { templateOptions } from '../lib/query-options';
import type { Template, TemplateSource } from '../types';

export interface Conflict {
  /** The version that someone else saved meanwhile. */
  theirs: Template;
  /** The fields that both have changed, in different ways. */
  clashes: string[];
}

/**
 * Creates a template, or replaces `existing`. The API refuses that if it was edited after this hook first rendered. There
 * is a `conflict` then, and the next save makes the user's changes in the other version.
 */
export function useSaveTemplate(
  existing?: Template,
): UseMutationResult<Template, Error, TemplateSource> & { conflict?: Conflict } {
  const scope = useOrgScope();
  const [opened] = useState(existing);
  const [conflict, setConflict] = useState<Conflict>();

  async function replace({ id, source, revision }: Template, mine: TemplateSource): Promise<Template> {
    const base = conflict?.theirs ?? { source, revision };
    try {
      return await dnsTemplatesApi.replace(scope.org, id, base.revision, withMyChanges(source, mine, base.source));
    } catch (error) {
      if (hasStatus(error, 409)) {
        const theirs = await dnsTemplatesApi.get(scope.org, id);
        const both = intersection(changedFields(source, mine), changedFields(source, theirs.source));
        setConflict({ theirs, clashes: intersection(both, changedFields(mine, theirs.source)) });
      }
      throw error;
    }
  }

  const mutation = useMutation({
    mutationFn: (source: TemplateSource) =>
      opened ? replace(opened, source) : dnsTemplatesApi.create(scope.org, source),
    onSuccess: (template, _source, _result, { client }) =>
      client.setQueryData(templateOptions(scope, template.id).queryKey, template),
    // An edit can put any zone of the organization behind.
    meta: { invalidates: [scopeKeys.org(scope)] },
  });
  return { ...mutation, conflict };
}
