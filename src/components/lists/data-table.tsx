import { range } from 'es-toolkit';
import { type ReactNode, useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { isUnreachable } from '@/lib/api/api-error';
import type { PagedList } from '@/lib/query/paging';
import { classNames } from '@/lib/ui/class-names';
import { lazyPart } from '@/lib/ui/lazy-part';
import { FailureNotice } from '../status/failure';
import type { VisibleRows } from './row-tracker';

const RowTracker = lazyPart(() => import('./row-tracker'), { afterPaint: true });

export interface Column<T> {
  header: string;
  /** Shown instead of the header's text. */
  heading?: ReactNode;
  cell: (item: T) => ReactNode;
  /** A grid track, such as `8rem` or `2fr`. */
  width?: string;
  /** Its track on a phone, or `hidden`, or `below` for a second line that starts under the second column. */
  narrow?: string;
  /** The column contains buttons, so its header is only for screen readers. */
  actions?: boolean;
}

export interface DataTableProps<T> {
  label: string;
  columns: Column<T>[];
  /** A list without pages needs only `items`. */
  list: Pick<PagedList<T>, 'items'> & Partial<PagedList<T>>;
  keyOf: (item: T, index: number) => string;
  empty?: ReactNode;
  /** Shown under an item's cells, across the whole row. */
  detail?: (item: T) => ReactNode;
  rowClass?: (item: T) => string | undefined;
}

const ROW_HEIGHT = 33;
/** The next page is requested this many rows before the end. */
const LOOK_AHEAD = 40;
const ROW = 'gutter grid w-full grid-cols-(--narrow) gap-x-2 md:grid-cols-(--wide) md:gap-x-4';

/** Enough rows to fill the window. They are shown without waiting for the virtualizer's code. */
const firstScreen = (): VisibleRows => ({ start: 0, end: Math.ceil(window.innerHeight / ROW_HEIGHT), offset: 0 });

const tracks = (widths: string[]): string =>
  widths
    .filter((width) => width !== 'hidden' && width !== 'below')
    .map((width) => `minmax(0,${width})`)
    .join(' ');

const cellClass = <T,>({ narrow, actions }: Column<T>): string =>
  classNames(
    'flex min-h-8 items-center gap-2',
    narrow === 'hidden' && 'max-md:hidden',
    narrow === 'below' && 'max-md:col-[2/-1] max-md:row-start-2 max-md:min-h-0 max-md:pb-1.5 max-md:[th&]:sr-only',
    // Positioned, so that its buttons are above a link that covers the whole row.
    actions && 'relative justify-end gap-0!',
  );

/** Scrolling renders only the table, so these props stay the same and a row that stays in view is not rendered again. */
function Cells<T>({ item, columns, detail }: Pick<DataTableProps<T>, 'columns' | 'detail'> & { item: T }): ReactNode {
  return useMemo(() => {
    const more = detail?.(item);
    return (
      <>
        {columns.map((column) => (
          <td key={column.header} className={cellClass(column)}>
            {column.cell(item)}
          </td>
        ))}
        {more && <td className="col-span-full pt-1 pb-3">{more}</td>}
      </>
    );
  }, [item, columns, detail]);
}

/** The table for every list. It renders only the visible rows, and fetches more pages as the user scrolls. */
export function DataTable<T>({ label, columns, list, keyOf, empty, detail, rowClass }: DataTableProps<T>): ReactNode {
  const { items, hasMore, isFetching, error, loadMore, retry } = list;
  const scroller = useRef<HTMLDivElement>(null);
  const keyAt = useCallback((index: number) => (items[index] ? keyOf(items[index], index) : index), [items, keyOf]);
  const [visible, setVisible] = useState(firstScreen);
  const end = Math.min(visible.end, items.length);
  const start = Math.min(visible.start, end);

  const wantsMore = hasMore && !isFetching && !error && end > items.length - LOOK_AHEAD;
  useEffect(() => {
    if (wantsMore) loadMore?.();
  }, [wantsMore, loadMore]);

  const widths: Record<string, string> = {
    '--wide': tracks(columns.map(({ width = '1fr' }) => width)),
    '--narrow': tracks(columns.map(({ width = '1fr', narrow = width }) => narrow)),
  };

  return (
    <>
      <div
        ref={scroller}
        role="region"
        aria-label={label}
        // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so the keyboard must reach it
        tabIndex={0}
        className="min-h-48 flex-1 basis-0 scroll-pt-8 overflow-y-auto border-t -outline-offset-2"
      >
        {items.length === 0 && !hasMore ? (
          empty
        ) : (
          <table aria-label={label} aria-rowcount={hasMore ? -1 : items.length + 1} className="block" style={widths}>
            <thead className="sticky top-0 z-10 block border-b bg-sunken text-xs text-muted">
              <tr aria-rowindex={1} className={ROW}>
                {columns.map((column) => (
                  <th key={column.header} scope="col" className={classNames(cellClass(column), 'font-medium')}>
                    {column.heading ?? <span className={column.actions ? 'sr-only' : 'truncate'}>{column.header}</span>}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody
              // The virtualizer keeps the scroll position when rows change. The browser must not adjust it as well.
              className="block [overflow-anchor:none]"
              style={{ paddingTop: visible.offset, minHeight: visible.totalHeight ?? items.length * ROW_HEIGHT }}
            >
              {range(start, end).map((index) => {
                const item = items[index];
                if (item === undefined) return null;
                return (
                  <tr
                    key={keyAt(index)}
                    ref={visible.measure}
                    data-index={index}
                    aria-rowindex={index + 2}
                    className={classNames(ROW, 'relative border-b hover:bg-sunken', rowClass?.(item))}
                  >
                    <Cells item={item} columns={columns} detail={detail} />
                  </tr>
                );
              })}
            </tbody>
          </table>
        )}
        {hasMore && !error && <p className="gutter py-2 text-muted">Loading more…</p>}
      </div>
      <RowTracker scroller={scroller} count={items.length} keyAt={keyAt} rowHeight={ROW_HEIGHT} onChange={setVisible} />
      {/* The shell's banner already says when the API is unreachable. */}
      {error && !isFetching && !isUnreachable(error) && (
        <div className="gutter border-t py-2">
          <FailureNotice error={error} retry={retry} />
        </div>
      )}
    </>
  );
}
