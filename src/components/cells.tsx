import { createLink } from '@tanstack/react-router';
import { ChevronRight } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { classNames } from '@/lib/class-names';
import type { Column } from './data-table';
import { RelativeTime } from './relative-time';

/** The link of a table's row. The whole row can be clicked. */
export const RowLink = createLink(({ children, ...rest }: ComponentProps<'a'>) => (
  <a {...rest} className="truncate font-medium after:absolute after:inset-0">
    {children}
  </a>
));

/** One line that shortens to fit, with the whole on hover. */
export function Line({ children, data, muted }: { children: string; data?: boolean; muted?: boolean }): ReactNode {
  return (
    <span title={children} className={classNames('truncate', data && 'data', muted && 'text-muted')}>
      {children}
    </span>
  );
}

export function timeColumn<T>(header: string, at: (item: T) => string): Column<T> {
  return {
    header,
    width: '8rem',
    narrow: 'hidden',
    cell: (item) => (
      <span className="relative truncate">
        <RelativeTime at={at(item)} />
      </span>
    ),
  };
}

/** Opens and closes the detail of its row. */
export function ExpandButton({
  isExpanded,
  onClick,
  children,
}: {
  isExpanded: boolean;
  onClick: () => void;
  children: ReactNode;
}): ReactNode {
  return (
    <button
      type="button"
      aria-expanded={isExpanded}
      className="-ml-1 flex h-7 min-w-0 flex-1 items-center gap-1 rounded text-left"
      onClick={onClick}
    >
      <ChevronRight className={classNames('text-muted', isExpanded && 'rotate-90')} />
      {children}
    </button>
  );
}
