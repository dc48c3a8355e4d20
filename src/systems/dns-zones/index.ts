// Pages and parts
export {
  AccessLimits,
  FindingCount,
  NAMESERVERS_PANEL,
  PublicationNotice,
  UnmanagedList,
  zoneColumns,
  ZoneHeader,
  ZoneNameHint,
  ZoneSettingsPage,
  ZonesPage,
  ZoneTitle,
} from './components';

// Context and data
export { useCurrentZone, ZoneProvider } from './contexts/current-zone';
export { useAllZones, useZone, useZoneChoices } from './hooks/use-zones';

export { zoneScope } from './lib/zone-scope';
export { keysAffectedByChange, keysAffectedByDelegation, zoneKeys } from './lib/query-keys';
export type { TemplateFieldProps, Zone } from './types';

// For routes
export { requireZone } from './guards/require-zone';
export { allZonesOptions, parentZoneOptions, zoneOptions, zonesOptions } from './lib/query-options';
