/** The rows that every zone has in other tables. Run this after inserting zones with SQL. */
export const ADD_ZONE_ROWS = `
  insert into hosting (zone_id) select id from zones on conflict do nothing;
  insert into zone_publishing (zone_id) select id from zones on conflict do nothing;
  insert into zone_health (zone_id) select id from zones on conflict do nothing`;
