import { queryOptions } from '@tanstack/react-query';
import type { Plan, PlannedChange } from '../types';
import { planKeys } from './query-keys';

export const previewOptions = <Preview extends Plan>(
  viewId: string,
  { key, checked, enabled, preview }: Pick<PlannedChange<Preview, unknown>, 'key' | 'checked' | 'enabled' | 'preview'>,
) =>
  queryOptions({
    queryKey: planKeys.preview(viewId, key),
    queryFn: ({ signal }) => preview(signal),
    initialData: checked,
    enabled,
    staleTime: 'static',
    gcTime: 0,
  });
