import { Bot, ShieldQuestion, User, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { ListPage } from '@/components/layout/list-page';
import { Line } from '@/components/lists/cells';
import type { Column } from '@/components/lists/data-table';
import { actionsColumn } from '@/components/lists/row-actions';
import { NewButton, PanelButton, Panels } from '@/components/overlays/panels';
import { Badge } from '@/components/status/badge';
import { Expiry } from '@/components/status/relative-time';
import { lacks } from '@/lib/permissions';
import { defineItemPanel, definePanel } from '@/lib/routing/panels';
import { lazyPart } from '@/lib/ui/lazy-part';
import { PermissionList } from '@/systems/iam-roles';
import { useDeletePolicy } from '../hooks/use-delete-policy';
import { usePageScope, usePolicies } from '../hooks/use-policies';
import { describeCondition, describeScope, describeSubject, toPolicyScope } from '../lib/wording';
import type { Policy } from '../types';

const PolicyPanel = lazyPart(() => import('./policy-panel'));
const ExplainPanel = lazyPart(() => import('./explain-panel'));

const PANELS = { new: definePanel('new'), edit: defineItemPanel('edit'), explain: definePanel('explain') };
const ICONS = { user: User, group: Users, serviceAccount: Bot };

function Subjects({ subjects }: Policy): ReactNode {
  return (
    <div className="min-w-0 py-1.5">
      {subjects.map((subject) => {
        const Icon = ICONS[subject.kind];
        return (
          <p key={subject.id} className="flex items-center gap-1.5" title={describeSubject(subject)}>
            <Icon className="text-muted" />
            <span className="truncate font-medium">
              {subject.name} <span className="font-normal text-muted">{describeSubject(subject)}</span>
            </span>
          </p>
        );
      })}
    </div>
  );
}

interface PoliciesPageProps {
  /** The organization, project or zone that the page is about. */
  resource: { name: string; permissions: string[] };
  /** Other systems' buttons. */
  actions?: ReactNode;
}

/** An organization's policies, and the Access tab of a project or zone. */
export function PoliciesPage({ resource, actions }: PoliciesPageProps): ReactNode {
  const here = toPolicyScope(usePageScope());
  const remove = useDeletePolicy();
  const isAccessTab = here.kind !== 'organization';

  const columns: Column<Policy>[] = [
    { header: 'Who', width: '2fr', cell: (policy) => <Subjects {...policy} /> },
    { header: 'Role', cell: ({ role }) => <Line data>{role}</Line> },
    {
      header: isAccessTab ? 'From' : 'On',
      width: '2fr',
      narrow: 'hidden',
      cell: ({ scope }) => (
        <>
          <Line>{describeScope(scope)}</Line>
          {isAccessTab && scope.kind !== here.kind && <Badge>Inherited</Badge>}
        </>
      ),
    },
    { header: 'Expiry', width: '10rem', narrow: 'hidden', cell: ({ expiresAt }) => <Expiry at={expiresAt} /> },
    actionsColumn((policy) => ({
      name: `${policy.role} for ${policy.subjects.map(({ name }) => name).join(', ')}`,
      edit: { panel: PANELS.edit, itemId: policy.id },
      denied: lacks(policy, 'iam.write'),
      remove: {
        action: 'Revoke',
        description: `Everyone in this policy loses this role on the whole ${describeScope(policy.scope)}, starting with their next request.`,
        onConfirm: () => remove.mutateAsync(policy),
      },
    })),
  ];

  const detail = (policy: Policy): ReactNode => (
    <div className="-mt-2 pl-5 wrap-anywhere">
      <p className="text-muted md:hidden">
        On the {describeScope(policy.scope)} · <Expiry at={policy.expiresAt} />
      </p>
      {policy.condition && <p className="text-warn">{describeCondition(policy)}</p>}
      {policy.skipReview && <p className="text-warn">Edits need no review</p>}
      <PermissionList permissions={policy.allows} />
    </div>
  );

  return (
    <ListPage
      title={isAccessTab ? 'Access' : 'Policies'}
      within={resource.name}
      underTabs={here.kind === 'zone'}
      useList={usePolicies}
      columns={columns}
      detail={detail}
      actions={
        <>
          {actions}
          <PanelButton panel={PANELS.explain} icon={ShieldQuestion}>
            Check access
          </PanelButton>
          <NewButton panel={PANELS.new} denied={lacks(resource, 'iam.write')}>
            Give access
          </NewButton>
        </>
      }
    >
      <Panels
        panels={PANELS}
        render={{
          new: (close) => <PolicyPanel onClose={close} />,
          edit: (close, id) => <PolicyPanel id={id} onClose={close} />,
          explain: (close) => <ExplainPanel onClose={close} />,
        }}
      />
    </ListPage>
  );
}
