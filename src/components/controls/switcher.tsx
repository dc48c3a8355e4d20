import { ChevronsUpDown } from 'lucide-react';
import { type ReactNode, Suspense, useState } from 'react';
import { lazyPart } from '@/lib/ui/lazy-part';
import { Button } from './button';
import type { SwitcherMenuProps } from './switcher-menu';

const SwitcherMenu = lazyPart(() => import('./switcher-menu'));

/** A menu for switching to another resource. Its code is large, so a plain button is rendered until it is pressed. */
export function Switcher({ label, ...menu }: SwitcherMenuProps & { label: string }): ReactNode {
  const [isWanted, setIsWanted] = useState(false);
  const trigger = (
    <Button
      variant="quiet"
      icon={ChevronsUpDown}
      aria-label={label}
      aria-haspopup="menu"
      onPointerEnter={() => void SwitcherMenu.preload()}
      onClick={() => setIsWanted(true)}
    />
  );
  return <Suspense fallback={trigger}>{isWanted ? <SwitcherMenu {...menu} trigger={trigger} /> : trigger}</Suspense>;
}
