import { useParams, useRouterState } from '@tanstack/react-router';
import {
  Activity,
  Bot,
  Building2,
  CircleUser,
  Folder,
  GitPullRequest,
  Globe,
  LayoutDashboard,
  LayoutTemplate,
  ListTodo,
  Replace,
  Server,
  Settings,
  ShieldCheck,
  Tags,
  User,
  Users,
} from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { ReviewCount } from '@/systems/change-requests';
import { useUser } from '@/systems/session';
import { NavGroup, NavLink } from './nav-link';

const SCROLL_MARGIN = 96;
/** Tailwind's `md` breakpoint. */
const WIDE_SCREEN = '(min-width: 48rem)';
const EXACTLY = { exact: true, includeSearch: false };

/** A column on a wide screen, and a strip on a phone. */
export function Sidebar(): ReactNode {
  const { operator } = useUser();
  const { org, project } = useParams({ strict: false });
  const strip = useRef<HTMLElement>(null);
  const pathname = useRouterState({ select: (state) => state.resolvedLocation?.pathname });
  useEffect(() => {
    // Reading `offsetLeft` forces a layout of the whole page, and only the strip needs it.
    if (matchMedia(WIDE_SCREEN).matches) return;
    // scrollIntoView is not used, because it would also move the starting point of Tab navigation.
    const current = strip.current?.querySelector<HTMLElement>('[aria-current=page]');
    if (pathname && current) strip.current?.scrollTo({ left: current.offsetLeft - SCROLL_MARGIN });
  }, [pathname]);
  return (
    <nav ref={strip} aria-label="Main" className="flex gap-2 overflow-auto p-2 md:flex-col md:gap-5 md:py-4">
      {org && project && (
        <NavGroup label="Project">
          <NavLink icon={Globe} to="/orgs/$org/projects/$project/zones" params={{ org, project }}>
            Zones
          </NavLink>
          <NavLink icon={ShieldCheck} to="/orgs/$org/projects/$project/access" params={{ org, project }}>
            Project access
          </NavLink>
          <NavLink icon={Settings} to="/orgs/$org/projects/$project/settings" params={{ org, project }}>
            Project settings
          </NavLink>
        </NavGroup>
      )}
      {org && (
        <NavGroup label="Organization">
          <NavLink icon={LayoutDashboard} to="/orgs/$org/overview" params={{ org }} activeOptions={EXACTLY}>
            Overview
          </NavLink>
          <NavLink icon={Folder} to="/orgs/$org/projects" params={{ org }} activeOptions={EXACTLY}>
            Projects
          </NavLink>
          <NavLink icon={Replace} to="/orgs/$org/replace" params={{ org }}>
            Find and replace
          </NavLink>
          <NavLink icon={LayoutTemplate} to="/orgs/$org/templates" params={{ org }}>
            Templates
          </NavLink>
          <NavLink icon={GitPullRequest} to="/orgs/$org/change-requests" params={{ org }}>
            Change requests <ReviewCount org={org} />
          </NavLink>
          <NavLink icon={User} to="/orgs/$org/members" params={{ org }}>
            Members
          </NavLink>
          <NavLink icon={Users} to="/orgs/$org/groups" params={{ org }}>
            Groups
          </NavLink>
          <NavLink icon={Tags} to="/orgs/$org/roles" params={{ org }}>
            Roles
          </NavLink>
          <NavLink icon={ShieldCheck} to="/orgs/$org/policies" params={{ org }}>
            Policies
          </NavLink>
          <NavLink icon={Bot} to="/orgs/$org/service-accounts" params={{ org }}>
            Service accounts
          </NavLink>
          <NavLink icon={Activity} to="/orgs/$org/activity" params={{ org }}>
            Activity
          </NavLink>
          <NavLink icon={Settings} to="/orgs/$org/settings" params={{ org }}>
            Settings
          </NavLink>
        </NavGroup>
      )}
      <NavGroup label="You">
        <NavLink icon={Building2} to="/orgs" activeOptions={EXACTLY}>
          Organizations
        </NavLink>
        <NavLink icon={CircleUser} to="/account">
          Account
        </NavLink>
      </NavGroup>
      {operator && (
        <NavGroup label="Operator">
          <NavLink icon={Server} to="/operator" activeOptions={EXACTLY}>
            Nameserver
          </NavLink>
          <NavLink icon={ListTodo} to="/operator/jobs">
            Jobs
          </NavLink>
          <NavLink icon={Users} to="/operator/accounts">
            Accounts
          </NavLink>
          <NavLink icon={Building2} to="/operator/organizations">
            All organizations
          </NavLink>
          <NavLink icon={Globe} to="/operator/zones">
            Zone names
          </NavLink>
          <NavLink icon={Activity} to="/operator/log">
            Operator log
          </NavLink>
        </NavGroup>
      )}
    </nav>
  );
}
