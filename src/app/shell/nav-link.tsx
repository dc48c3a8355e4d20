import { createLink } from '@tanstack/react-router';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

export const NavLink = createLink(({ icon: Icon, children, ...rest }: ComponentProps<'a'> & { icon: LucideIcon }) => (
  <a
    {...rest}
    className="flex h-7.5 shrink-0 items-center gap-2 rounded-md px-2 whitespace-nowrap text-muted -outline-offset-2 hover:text-ink aria-[current=page]:bg-hover aria-[current=page]:font-medium aria-[current=page]:text-ink"
  >
    <Icon />
    {children}
  </a>
));

export function NavGroup({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div
      role="group"
      aria-label={label}
      data-pages={label}
      className="flex gap-px max-md:border-r max-md:pr-2 md:flex-col"
    >
      <p aria-hidden className="px-2 pb-1 text-xs text-muted max-md:hidden">
        {label}
      </p>
      {children}
    </div>
  );
}
