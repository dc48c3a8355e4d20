export type { FoundRecord, Place } from '@contract/search';

export interface Command {
  id: string;
  label: string;
  /** The label is DNS data. */
  isData?: boolean;
  /** Where it is, or why it cannot be run. */
  note?: string;
  /** What a record holds. */
  detail?: string;
  isDenied?: boolean;
  /** It adds to the list, so the palette stays. */
  keepsOpen?: boolean;
  run: () => void;
}

export interface CommandGroup {
  value: string;
  items: Command[];
}
