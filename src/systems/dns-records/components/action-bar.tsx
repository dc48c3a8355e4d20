import type { ReactNode } from 'react';

/** Placed under the table, so that no row moves when a bar appears. */
export function ActionBar({ label, text, children }: { label: string; text: string; children: ReactNode }): ReactNode {
  return (
    <div
      role="group"
      aria-label={label}
      data-actions={label}
      className="gutter flex shrink-0 flex-wrap items-center gap-2 border-t bg-sunken py-2"
    >
      <p role="status" className="mr-auto font-medium">
        {text}
      </p>
      {children}
    </div>
  );
}
