import type { ReactNode } from 'react';

export const Logo = (): ReactNode => (
  <span className="flex items-center gap-2 font-semibold tracking-tight">
    <img src="/icon.svg" alt="" width={20} height={20} />
    Cloud Portal
  </span>
);
