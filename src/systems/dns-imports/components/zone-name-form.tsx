import { toUnicode } from '@contract/dns/idn';
import { type ReactNode, useState } from 'react';
import { Button } from '@/components/controls/button';
import { TextInput } from '@/components/form/inputs';
import type { BulkFile } from '../lib/bulk-files';

interface ZoneNameFormProps {
  entry: BulkFile;
  denied?: string;
  onRename: (zone: string) => void;
}

/** Corrects the name of the zone that a file creates. The file's next preview checks the name. */
export function ZoneNameForm({ entry: { report, zone }, denied, onRename }: ZoneNameFormProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const value = typed ?? toUnicode(report?.zone ?? zone ?? '');
  return (
    <form
      className="flex items-end gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        if (!denied) onRename(value.trim());
      }}
    >
      <TextInput data label="Domain name" className="min-w-0 flex-1" value={value} onChange={setTyped} />
      <Button type="submit" denied={denied}>
        Use this name
      </Button>
    </form>
  );
}
