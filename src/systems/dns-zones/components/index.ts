export { AccessLimits } from './lazy-parts';
export { zoneColumns } from './zone-columns';
export { PublicationNotice } from './publication';
export { UnmanagedList } from './unmanaged-list';
export { FindingCount, NAMESERVERS_PANEL, ZoneHeader, ZoneTitle } from './zone-header';
export { ZoneNameHint } from './zone-name-hint';
export { ZoneSettingsPage } from './zone-settings-page';
export { ZonesPage } from './zones-page';
