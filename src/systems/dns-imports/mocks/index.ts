import { pick } from 'es-toolkit';
import { type HttpHandler, HttpResponse } from 'msw';
import { isZonesOwn, setId } from '@contract/dns/record-sets';
import type { ImportQuery, ImportResult, ZoneFromFileQuery } from '@contract/imports';
import { transferForNewZoneRoute, transferForZoneRoute } from '@contract/routes/transfers';
import { createZoneFromFileRoute, exportZoneRoute, importFileRoute } from '@contract/routes/zone-files';
import type { Transferred } from '@contract/transfers';
import { guessZoneName } from '@contract/zone-file/guess-zone-name';
import { printSet } from '@contract/zone-file/print-zone-file';
import { readZoneFile } from '@contract/zone-file/read-zone-file';
import { ZoneFileError } from '@contract/zone-file/zone-file-error';
import { planOf } from '@/systems/dns-plans/mocks';
import { type MockRecords, setsOf, writeSets } from '@/systems/dns-records/mocks';
import type { Zone } from '@/systems/dns-zones';
import { aSubzonePlan, aZone, parentIn } from '@/systems/dns-zones/mocks';
import { failure, mock } from '@/testing/mock-http';

export const SAMPLE_FILE = `$ORIGIN example.com.
$TTL 300
@     SOA   ns.example.org. admin 1 3600 600 86400 60
shop  A     192.0.2.40
api   A     192.0.2.21
blog  CNAME pages.example.net
`;

export const APEX_CNAME_FILE = '@ 300 CNAME lb.example.net.\nshop 300 A 192.0.2.40\n';

/** This table has no headings, so its columns are asked for. */
export const SAMPLE_TABLE = 'shop\tA\t192.0.2.40\tMarketing';

/** Stands for a table with a zone column. */
export const SEVERAL_ZONES = 'Zone,Name,Type,Value\na.example,shop,A,192.0.2.40\nb.example,shop,A,192.0.2.40\n';
const ITS_ZONES = ['a.example', 'b.example'];

export const aZoneFile = (zone: string, line = 'www 300 A 192.0.2.1'): File => new File([`${line}\n`], `${zone}.zone`);

const pulled = (zone: string): Transferred => ({ text: `pulled.${zone}. 300 IN A 192.0.2.50\n` });

const unclearColumns = (): Response =>
  failure('VALIDATION_ERROR', 'The columns of this table are unclear.', [
    { field: 'columns', message: 'Say what each column contains.' },
    ...SAMPLE_TABLE.split('\t').map((message, index) => ({ field: `column ${index + 1}`, message })),
  ]);

export function importHandlers(zones: Zone[], records: MockRecords): HttpHandler[] {
  /** Uses the real zone-file reader. Only the comparison with the zone is simplified. */
  function importInto(
    zone: Zone,
    query: ZoneFromFileQuery & Partial<ImportQuery>,
    file: Uint8Array,
  ): ImportResult | Response {
    const isTable = new TextDecoder().decode(file) === SAMPLE_TABLE;
    if (isTable && !query.columns) return unclearColumns();
    const hasSeveral = new TextDecoder().decode(file) === SEVERAL_ZONES;
    const bytes = isTable || hasSeveral ? new TextEncoder().encode('shop A 192.0.2.40') : file;
    try {
      const { sets, ...notes } = readZoneFile(bytes, {
        ...pick(query, ['absoluteTargets', 'aliases', 'encoding']),
        zone: zone.name,
      });
      const notInFile = setsOf(records, zone.name).filter(
        (set) => !isZonesOwn(set) && !sets.some((other) => setId(other) === setId(set)),
      );
      const removals = query.mode === 'replace' ? notInFile.map((set) => ({ ...set, values: [] })) : [];
      const result = writeSets(records, zone.name, [...sets, ...removals], query.dryRun);
      const parent = zones.includes(zone) ? undefined : parentIn(zones, zone.name);
      const subzones = parent ? aSubzonePlan(zone.name, parent) : undefined;
      if (result.number && !zones.includes(zone)) zones.push(zone);
      zone.lastChange = Math.max(zone.lastChange, result.number ?? 0);
      const plan = planOf(zone.name, result);
      return {
        ...result,
        ...notes,
        plan: { ...plan, changes: subzones?.changes ?? plan.changes },
        zone: zone.name,
        format: isTable ? 'Table' : 'Zone file',
        zones: hasSeveral ? ITS_ZONES : undefined,
        subzones,
        revision: zone.lastChange,
      };
    } catch (error) {
      if (!(error instanceof ZoneFileError)) throw error;
      return failure(
        'VALIDATION_ERROR',
        error.message,
        error.lines.map(({ line, message }) => ({ field: `line ${line}`, message })),
      );
    }
  }

  return [
    mock(importFileRoute, ({ params, query, body }) =>
      importInto(zones.find(({ name }) => name === params.zone) ?? aZone(), query, body),
    ),
    mock(createZoneFromFileRoute, ({ params, query, body }) => {
      const name = query.name ?? guessZoneName(body, query.fileName ?? '');
      if (!name && new TextDecoder().decode(body) === SEVERAL_ZONES)
        return failure('VALIDATION_ERROR', 'The file has records of several zones.', [
          { field: 'zones', message: ITS_ZONES.join(' ') },
        ]);
      const message = name ? `${name} already exists.` : 'The file does not say which zone it is for.';
      if (!name || zones.some((zone) => zone.name === name))
        return failure(name ? 'CONFLICT' : 'VALIDATION_ERROR', message, [{ field: 'name', message }]);
      return importInto(aZone({ name, organization: params.org, project: params.project }), query, body);
    }),
    mock(transferForZoneRoute, ({ params }) => {
      return pulled(params.zone);
    }),
    mock(transferForNewZoneRoute, ({ body }) => pulled(body.name)),
    mock(exportZoneRoute, ({ params }) =>
      HttpResponse.text(
        setsOf(records, params.zone)
          .map((set) => printSet(set))
          .join(''),
      ),
    ),
  ];
}
