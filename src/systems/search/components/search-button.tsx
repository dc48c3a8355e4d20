import { Search } from 'lucide-react';
import { type ReactNode, Suspense, useEffect, useState } from 'react';
import { Button } from '@/components/controls/button';
import { lazyPart, usePreload } from '@/lib/ui/lazy-part';

const Palette = lazyPart(() => import('./palette'));

const SHORTCUT = /Mac|iP(hone|ad)/.test(navigator.userAgent) ? '⌘K' : 'Ctrl K';

/** Opens the command palette, as Ctrl-K and ⌘-K do. */
export function SearchButton(): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const [typed, setTyped] = useState('');
  usePreload(Palette);
  function toggle(open: boolean): void {
    setTyped('');
    setIsOpen(open);
  }

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const hasModifier = event.ctrlKey || event.metaKey;
      const isUnderDialog = document.querySelector('[role=dialog], [role=alertdialog]') !== null;
      if (hasModifier && !event.shiftKey && event.key === 'k') {
        event.preventDefault();
        toggle(!isOpen && !isUnderDialog);
      } else if (
        isOpen &&
        !hasModifier &&
        event.key.length === 1 &&
        !(event.target instanceof Element && event.target.closest('[role=dialog]'))
      ) {
        // The palette's code may still be loading, so keep what the user types until then.
        event.preventDefault();
        setTyped((before) => before + event.key);
      }
    }
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, [isOpen]);

  return (
    <>
      <Button
        icon={Search}
        aria-haspopup="dialog"
        aria-keyshortcuts="Control+K Meta+K"
        className="h-7! px-2! font-normal text-muted"

        onClick={() => toggle(true)}
      >
        <span className="max-md:sr-only">Search</span>
        <kbd aria-hidden className="ml-6 font-sans text-xs max-md:hidden">
          {SHORTCUT}
        </kbd>
      </Button>
      <Suspense>{isOpen && <Palette typed={typed} onType={setTyped} onClose={() => toggle(false)} />}</Suspense>
    </>
  );
}
