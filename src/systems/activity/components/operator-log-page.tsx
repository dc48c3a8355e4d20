import { Activity } from 'lucide-react';
import type { ReactNode } from 'react';
import { EmptyState } from '@/components/status/empty-state';
import { useOperatorLog } from '../hooks/use-activity';
import { ActivityList } from './activity-list';

export function OperatorLogPage(): ReactNode {
  return (
    <ActivityList
      title="Operator log"
      within="Operator"
      useList={useOperatorLog}
      empty={
        <EmptyState icon={Activity} title="No entries yet">
          This log lists what operators do to accounts, organizations, zone names and jobs.
        </EmptyState>
      }
    />
  );
}
