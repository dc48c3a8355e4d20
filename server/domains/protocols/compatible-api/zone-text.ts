import { absoluteName } from '../../../contract/dns/names';
import { mapInTurns } from '../../../modules/turns';
import { withUpload } from '../../dns/zone-files/read-upload';
import type { Rrset } from './schemas';

/** A client that creates a zone expects its SOA and NS records to be used, and the response cannot list skipped records. */
export const withZoneText = (text: string, zone: string, work: (rrsets: Rrset[]) => Promise<void>): Promise<void> =>
  withUpload({ bytes: Buffer.from(text), options: { zone }, isWholeZone: true }, async ({ sets }) =>
    work(
      await mapInTurns(sets, ({ name, type, ttl, values, comment }) => ({
        name: absoluteName(name, zone),
        type,
        ttl,
        records: values.map((content) => ({ content })),
        comments: comment ? [{ content: comment }] : undefined,
      })),
    ),
  );
