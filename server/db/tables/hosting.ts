import { boolean, jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import type { Unmanaged } from '../../contract/zones';
import { moment } from '../columns';
import { zones } from './zones';

/** A zone's settings on PowerDNS, under the names that its API uses. */
export interface HostingSettings {
  kind: string;
  catalog: string;
  master_tsig_key_ids: string[];
  soa_edit: string;
  nsec3param: string;
  nsec3narrow: boolean;
  metadata: Record<string, string[]>;
}

/** What the portal knows about how PowerDNS holds a zone. Every zone has a row. */
export const hosting = pgTable('hosting', {
  zoneId: uuid('zone_id')
    .primaryKey()
    .references(() => zones.id, { onDelete: 'cascade' }),
  isAdopted: boolean('is_adopted').notNull().default(false),
  /** Whether the zone is in the catalog that the secondaries follow. */
  isInCatalog: boolean('is_in_catalog').notNull().default(false),
  /** The zone's settings on PowerDNS need its serial to be a Unix time. */
  hasEpochSerial: boolean('has_epoch_serial').notNull().default(false),
  unmanaged: jsonb('unmanaged').$type<Unmanaged[]>().notNull().default([]),
  /** The DS records of the zone's active keys, with every digest type. Empty until signing is published. */
  ds: jsonb('ds').$type<string[]>().notNull().default([]),
  /** A copy, so that the portal can create the zone on PowerDNS again. Null until it has been read from there. */
  settings: jsonb('settings').$type<HostingSettings>(),
  /** The DNSSEC keys, encrypted with the server's secret. No route returns them. */
  keys: text('keys'),
  /** When signing was turned off. The keys are kept for a while, so that this can be undone. */
  keysRetiredAt: moment('keys_retired_at'),
  /** Identifies the secondaries, key and catalog that the zone was last set up for. */
  transferSetup: text('transfer_setup').notNull().default(''),
});
