/* Every row of a database that version 0.2 wrote while no nameserver was connected. */

// prettier-ignore
export default {
"migrations": 8,
"tables": {
"users": [
{"id":"e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6","name":"Operator","email":"operator@example.com","image":null,"disabled":false,"operator":true,"created_at":"2026-12-25T01:32:22.708+00:00","updated_at":"2026-12-25T01:32:22.708+00:00","email_verified":false,"last_sign_in_at":"2026-12-25T01:32:22.793+00:00","two_factor_enabled":false,"password_allowed_until":null}
],
"accounts": [
{"id":"to9wWh6wAoFbjoguUfFy3QlWevzgWLDR","scope":null,"user_id":"e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6","id_token":null,"password":"b82ef40ab66c2a524962181ad71e32d6:3ce5fa74416873b2ceafc4c83b96f8cdc3a89d5448fbbe1a8d4ab81bc69aba82c88163f3b357cae23075cebd0b126e07687bb6ab15701cb42d328849b28c5ce6","account_id":"e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6","created_at":"2026-12-25T01:32:22.732+00:00","updated_at":"2026-12-25T01:32:22.732+00:00","provider_id":"credential","access_token":null,"refresh_token":null,"access_token_expires_at":null,"refresh_token_expires_at":null}
],
"organizations": [
{"id":"50c29452-9e9d-4a89-a25b-5a989fee4f72","name":"acme","created_at":"2026-12-25T01:32:22.845+00:00","display_name":"acme","require_second_factor":false}
],
"activity": [
{"id":1,"actor":{"id":"e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6","kind":"user","name":"Operator"},"after":{"name":"acme","displayName":"acme"},"action":"organization.created","before":null,"created_at":"2026-12-25T01:32:22.845+00:00","request_id":"4079ef0b-b6dd-4442-8c5c-8477ad1c37dc","resource_kind":"organization","resource_name":"acme","organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72"},
{"id":2,"actor":{"id":"e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6","kind":"user","name":"Operator"},"after":{"name":"production","displayName":"production"},"action":"project.created","before":null,"created_at":"2026-12-25T01:32:22.951+00:00","request_id":"fb6da20e-cd47-4917-b62e-706b5e6f5400","resource_kind":"project","resource_name":"production","organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72"},
{"id":3,"actor":{"id":"e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6","kind":"user","name":"Operator"},"after":{"project":"production","description":""},"action":"zone.created","before":null,"created_at":"2026-12-25T01:32:22.997+00:00","request_id":"c31852a8-ea15-4b44-807c-d5f840280f80","resource_kind":"zone","resource_name":"example.com","organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72"},
{"id":4,"actor":{"id":"e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6","kind":"user","name":"Operator"},"after":{"project":"production","description":""},"action":"zone.created","before":null,"created_at":"2026-12-25T01:32:23.088+00:00","request_id":"28ce4614-e273-459b-8721-d5ce11216f5f","resource_kind":"zone","resource_name":"2.0.192.in-addr.arpa","organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72"},
{"id":5,"actor":{"id":"e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6","kind":"user","name":"Operator"},"after":{"autoPtr":true},"action":"zone.updated","before":{"autoPtr":false},"created_at":"2026-12-25T01:32:23.151+00:00","request_id":"eeb7eed3-621b-4150-ac62-4684a645f2dd","resource_kind":"zone","resource_name":"example.com","organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72"},
{"id":6,"actor":{"id":"e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6","kind":"user","name":"Operator"},"after":{"@ TXT":{"ttl":300,"values":["\"first\""],"comment":""},"added":2,"www A":{"ttl":300,"values":["192.0.2.1"],"comment":""},"change":2,"changed":0,"removed":0},"action":"zone.changed","before":{},"created_at":"2026-12-25T01:32:23.226+00:00","request_id":"a279efc3-c009-4298-8a3c-3c1e22da29af","resource_kind":"zone","resource_name":"example.com","organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72"},
{"id":7,"actor":{"id":"e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6","kind":"user","name":"Operator"},"after":{"1 PTR":{"ttl":300,"values":["www.example.com."],"comment":"Automatic PTR for www.example.com."},"added":1,"change":2,"changed":0,"removed":0},"action":"zone.changed","before":{},"created_at":"2026-12-25T01:32:23.226+00:00","request_id":"a279efc3-c009-4298-8a3c-3c1e22da29af","resource_kind":"zone","resource_name":"2.0.192.in-addr.arpa","organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72"},
{"id":10,"actor":{"id":"e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6","kind":"user","name":"Operator"},"after":{"id":"41ad79f6-e1ac-47a4-8a5d-b3f6fa6f3ded"},"action":"changeRequest.created","before":null,"created_at":"2026-12-25T01:32:23.36+00:00","request_id":"a2e3222e-dd5b-427f-8af0-04af70fe444a","resource_kind":"changeRequest","resource_name":"Move www","organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72"},
{"id":11,"actor":{"id":"e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6","kind":"user","name":"Operator"},"after":{"requireReview":true},"action":"zone.updated","before":{"requireReview":false},"created_at":"2026-12-25T01:32:23.542+00:00","request_id":"e9d6c10a-5307-496a-9ed6-9c02ecc2b719","resource_kind":"zone","resource_name":"example.com","organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72"},
{"id":13,"actor":{"id":"e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6","kind":"user","name":"Operator"},"after":{"id":"f0327be7-210e-4e4a-9ec2-be64709b2174"},"action":"changeRequest.created","before":null,"created_at":"2026-12-25T01:32:23.581+00:00","request_id":"77304172-fc86-4bbb-8230-3cee1f0b335e","resource_kind":"changeRequest","resource_name":"Add a proof","organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72"},
{"id":14,"actor":{"id":"e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6","kind":"user","name":"Operator"},"after":{"requireReview":false},"action":"zone.updated","before":{"requireReview":true},"created_at":"2026-12-25T01:32:23.636+00:00","request_id":"a99fce9b-bbf9-4030-8393-6ff373e49f5d","resource_kind":"zone","resource_name":"example.com","organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72"}
],
"projects": [
{"id":"00c149a1-0ade-4c56-9a13-fdc57b147fb0","name":"production","created_at":"2026-12-25T01:32:22.951+00:00","display_name":"production","organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72"}
],
"zones": [
{"ds":[],"id":"c1bebfea-7bf1-4525-81a2-e7dbbfc1d785","name":"2.0.192.in-addr.arpa","dnssec":false,"serial":2026122501,"lagging":[],"auto_ptr":false,"presence":"absent","revision":4,"unmanaged":[],"unsign_at":null,"created_at":"2026-12-25T01:32:23.088+00:00","deleted_at":null,"is_adopted":false,"project_id":"00c149a1-0ade-4c56-9a13-fdc57b147fb0","updated_at":"2026-12-25T01:32:23.226+00:00","compared_at":null,"description":"","drift_count":0,"error_count":0,"last_change":2,"record_count":4,"is_in_catalog":false,"lagging_since":null,"refused_count":0,"warning_count":0,"require_review":false,"examined_change":0,"organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72","has_epoch_serial":false,"comparison_tried_at":"2026-12-25T01:32:23.088+00:00"},
{"ds":[],"id":"b5f64785-d286-4c23-bede-b07e83dd8518","name":"example.com","dnssec":false,"serial":2026122501,"lagging":[],"auto_ptr":true,"presence":"absent","revision":3,"unmanaged":[],"unsign_at":null,"created_at":"2026-12-25T01:32:22.997+00:00","deleted_at":null,"is_adopted":false,"project_id":"00c149a1-0ade-4c56-9a13-fdc57b147fb0","updated_at":"2026-12-25T01:32:23.226+00:00","compared_at":null,"description":"","drift_count":0,"error_count":0,"last_change":2,"record_count":5,"is_in_catalog":false,"lagging_since":null,"refused_count":0,"warning_count":0,"require_review":false,"examined_change":0,"organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72","has_epoch_serial":false,"comparison_tried_at":"2026-12-25T01:32:22.997+00:00"}
],
"change_requests": [
{"id":"41ad79f6-e1ac-47a4-8a5d-b3f6fa6f3ded","state":"scheduled","author":{"id":"e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6","kind":"user","name":"Operator"},"due_at":"2099-01-01T00:00:00+00:00","is_late":false,"message":"Move www","problem":null,"reverts":null,"apply_at":"2099-01-01T00:00:00+00:00","lower_at":null,"position":1,"revision":1,"lower_ttl":null,"operation":null,"raised_at":null,"applied_at":null,"applied_by":null,"confirm_by":null,"created_at":"2026-12-25T01:32:23.36+00:00","lowered_at":null,"updated_at":"2026-12-25T01:32:23.47+00:00","reverted_by":null,"confirmed_at":null,"has_low_ttls":false,"author_people":["e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6"],"confirm_within":null,"request_digest":null,"author_token_id":null,"idempotency_key":null,"organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72","emergency_reason":null},
{"id":"f0327be7-210e-4e4a-9ec2-be64709b2174","state":"open","author":{"id":"e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6","kind":"user","name":"Operator"},"due_at":null,"is_late":false,"message":"Add a proof","problem":null,"reverts":null,"apply_at":null,"lower_at":null,"position":2,"revision":1,"lower_ttl":null,"operation":null,"raised_at":null,"applied_at":null,"applied_by":null,"confirm_by":null,"created_at":"2026-12-25T01:32:23.581+00:00","lowered_at":null,"updated_at":"2026-12-25T01:32:23.617+00:00","reverted_by":null,"confirmed_at":null,"has_low_ttls":false,"author_people":["e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6"],"confirm_within":null,"request_digest":null,"author_token_id":null,"idempotency_key":null,"organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72","emergency_reason":null}
],
"change_request_entries": [
{"id":1,"kind":"created","actor":{"id":"e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6","kind":"user","name":"Operator"},"comment":"","created_at":"2026-12-25T01:32:23.36+00:00","change_request_id":"41ad79f6-e1ac-47a4-8a5d-b3f6fa6f3ded"},
{"id":2,"kind":"created","actor":{"id":"e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6","kind":"user","name":"Operator"},"comment":"","created_at":"2026-12-25T01:32:23.581+00:00","change_request_id":"f0327be7-210e-4e4a-9ec2-be64709b2174"}
],
"change_request_parts": [
{"diff":[{"name":"www","type":"A","after":{"ttl":300,"values":["192.0.2.2"],"comment":""},"before":{"ttl":300,"values":["192.0.2.1"],"comment":""}}],"effects":[],"zone_id":"b5f64785-d286-4c23-bede-b07e83dd8518","findings":[],"zone_name":"example.com","project_id":"00c149a1-0ade-4c56-9a13-fdc57b147fb0","approved_by":null,"skips_review":false,"is_whole_zone":false,"template_uses":[],"zone_revision":3,"change_request_id":"41ad79f6-e1ac-47a4-8a5d-b3f6fa6f3ded"},
{"diff":[],"effects":[{"name":"1","type":"PTR","after":null,"before":{"ttl":300,"values":["www.example.com."],"comment":"Automatic PTR for www.example.com."}},{"name":"2","type":"PTR","after":{"ttl":300,"values":["www.example.com."],"comment":"Automatic PTR for www.example.com."},"before":null}],"zone_id":"c1bebfea-7bf1-4525-81a2-e7dbbfc1d785","findings":[],"zone_name":"2.0.192.in-addr.arpa","project_id":"00c149a1-0ade-4c56-9a13-fdc57b147fb0","approved_by":null,"skips_review":false,"is_whole_zone":false,"template_uses":[],"zone_revision":4,"change_request_id":"41ad79f6-e1ac-47a4-8a5d-b3f6fa6f3ded"},
{"diff":[{"name":"@","type":"TXT","after":{"ttl":300,"values":["\"first\"","\"second\""],"comment":""},"before":{"ttl":300,"values":["\"first\""],"comment":""}}],"effects":[],"zone_id":"b5f64785-d286-4c23-bede-b07e83dd8518","findings":[],"zone_name":"example.com","project_id":"00c149a1-0ade-4c56-9a13-fdc57b147fb0","approved_by":null,"skips_review":false,"is_whole_zone":false,"template_uses":[],"zone_revision":3,"change_request_id":"f0327be7-210e-4e4a-9ec2-be64709b2174"}
],
"changes": [
{"id":1,"author":{"id":"e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6","kind":"user","name":"Operator"},"number":1,"message":"Created the zone","summary":{"added":2,"changed":0,"removed":0},"zone_id":"b5f64785-d286-4c23-bede-b07e83dd8518","created_at":"2026-12-25T01:32:22.997+00:00","request_id":"c31852a8-ea15-4b44-807c-d5f840280f80","template_uses":null,"request_digest":null,"idempotency_key":null,"organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72","change_request_id":null},
{"id":2,"author":{"id":"e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6","kind":"user","name":"Operator"},"number":1,"message":"Created the zone","summary":{"added":2,"changed":0,"removed":0},"zone_id":"c1bebfea-7bf1-4525-81a2-e7dbbfc1d785","created_at":"2026-12-25T01:32:23.088+00:00","request_id":"28ce4614-e273-459b-8721-d5ce11216f5f","template_uses":null,"request_digest":null,"idempotency_key":null,"organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72","change_request_id":null},
{"id":3,"author":{"id":"e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6","kind":"user","name":"Operator"},"number":2,"message":"","summary":{"added":2,"changed":0,"removed":0},"zone_id":"b5f64785-d286-4c23-bede-b07e83dd8518","created_at":"2026-12-25T01:32:23.226+00:00","request_id":"a279efc3-c009-4298-8a3c-3c1e22da29af","template_uses":null,"request_digest":null,"idempotency_key":null,"organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72","change_request_id":null},
{"id":4,"author":{"id":"e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6","kind":"user","name":"Operator"},"number":2,"message":"Followed change 2 of example.com","summary":{"added":1,"changed":0,"removed":0},"zone_id":"c1bebfea-7bf1-4525-81a2-e7dbbfc1d785","created_at":"2026-12-25T01:32:23.226+00:00","request_id":"a279efc3-c009-4298-8a3c-3c1e22da29af","template_uses":null,"request_digest":null,"idempotency_key":null,"organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72","change_request_id":null}
],
"changed_sets": [
{"name":"@","type":"SOA","after":{"ttl":3600,"values":["ns1.example.net. hostmaster.example.com. 0 10800 3600 604800 3600"],"comment":""},"before":null,"sort_key":"","change_id":1},
{"name":"@","type":"NS","after":{"ttl":3600,"values":["ns1.example.net.","ns2.example.net."],"comment":""},"before":null,"sort_key":"","change_id":1},
{"name":"@","type":"SOA","after":{"ttl":3600,"values":["ns1.example.net. hostmaster.2.0.192.in-addr.arpa. 0 10800 3600 604800 3600"],"comment":""},"before":null,"sort_key":"","change_id":2},
{"name":"@","type":"NS","after":{"ttl":3600,"values":["ns1.example.net.","ns2.example.net."],"comment":""},"before":null,"sort_key":"","change_id":2},
{"name":"www","type":"A","after":{"ttl":300,"values":["192.0.2.1"],"comment":""},"before":null,"sort_key":"www","change_id":3},
{"name":"@","type":"TXT","after":{"ttl":300,"values":["\"first\""],"comment":""},"before":null,"sort_key":"","change_id":3},
{"name":"1","type":"PTR","after":{"ttl":300,"values":["www.example.com."],"comment":"Automatic PTR for www.example.com."},"before":null,"sort_key":"#11","change_id":4}
],
"members": [
{"user_id":"e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6","created_at":"2026-12-25T01:32:22.845+00:00","via_provider":false,"organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72"}
],
"instance": [
{"id":"f45493e1-5bff-4ec9-a652-6a9a8c2a58fb","transfer_secret":null}
],
"policies": [
{"id":"6f1a03ba-4690-497f-bb01-daa1ac4c733e","role":"owner","zone_id":null,"condition":null,"created_at":"2026-12-25T01:32:22.845+00:00","expires_at":null,"project_id":null,"skip_review":false,"organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72"}
],
"policy_subjects": [
{"user_id":"e5wBXFSwDJzDK7DaHNBim8yam0f31ZM6","group_id":null,"policy_id":"6f1a03ba-4690-497f-bb01-daa1ac4c733e","organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72","service_account_id":null}
],
"publish_jobs": [
{"id":1,"done":null,"kind":"whole","error":null,"total":null,"run_at":"2026-12-25T01:32:22.997+00:00","zone_id":null,"attempts":0,"change_id":null,"waits_for":null,"zone_name":"example.com","created_at":"2026-12-25T01:32:22.997+00:00","request_id":"c31852a8-ea15-4b44-807c-d5f840280f80"},
{"id":2,"done":null,"kind":"whole","error":null,"total":null,"run_at":"2026-12-25T01:32:23.088+00:00","zone_id":null,"attempts":0,"change_id":null,"waits_for":null,"zone_name":"2.0.192.in-addr.arpa","created_at":"2026-12-25T01:32:23.088+00:00","request_id":"28ce4614-e273-459b-8721-d5ce11216f5f"},
{"id":3,"done":null,"kind":"change","error":null,"total":null,"run_at":"2026-12-25T01:32:23.226+00:00","zone_id":null,"attempts":0,"change_id":3,"waits_for":null,"zone_name":"example.com","created_at":"2026-12-25T01:32:23.226+00:00","request_id":"a279efc3-c009-4298-8a3c-3c1e22da29af"},
{"id":4,"done":null,"kind":"change","error":null,"total":null,"run_at":"2026-12-25T01:32:23.226+00:00","zone_id":null,"attempts":0,"change_id":4,"waits_for":null,"zone_name":"2.0.192.in-addr.arpa","created_at":"2026-12-25T01:32:23.226+00:00","request_id":"a279efc3-c009-4298-8a3c-3c1e22da29af"}
],
"record_sets": [
{"ttl":3600,"name":"@","type":"NS","values":["ns1.example.net.","ns2.example.net."],"comment":"","version":1,"zone_id":"b5f64785-d286-4c23-bede-b07e83dd8518","sort_key":"","search_text":"@\nns1.example.net.\nns2.example.net.\n"},
{"ttl":3600,"name":"@","type":"NS","values":["ns1.example.net.","ns2.example.net."],"comment":"","version":2,"zone_id":"c1bebfea-7bf1-4525-81a2-e7dbbfc1d785","sort_key":"","search_text":"@\nns1.example.net.\nns2.example.net.\n"},
{"ttl":300,"name":"www","type":"A","values":["192.0.2.1"],"comment":"","version":3,"zone_id":"b5f64785-d286-4c23-bede-b07e83dd8518","sort_key":"www","search_text":"www\n192.0.2.1\n"},
{"ttl":300,"name":"@","type":"TXT","values":["\"first\""],"comment":"","version":3,"zone_id":"b5f64785-d286-4c23-bede-b07e83dd8518","sort_key":"","search_text":"@\n\"first\"\nfirst\n"},
{"ttl":3600,"name":"@","type":"SOA","values":["ns1.example.net. hostmaster.example.com. 2026122501 10800 3600 604800 3600"],"comment":"","version":1,"zone_id":"b5f64785-d286-4c23-bede-b07e83dd8518","sort_key":"","search_text":"@\nns1.example.net. hostmaster.example.com. 2026122501 10800 3600 604800 3600\n"},
{"ttl":300,"name":"1","type":"PTR","values":["www.example.com."],"comment":"Automatic PTR for www.example.com.","version":4,"zone_id":"c1bebfea-7bf1-4525-81a2-e7dbbfc1d785","sort_key":"#11","search_text":"1\nwww.example.com.\nautomatic ptr for www.example.com."},
{"ttl":3600,"name":"@","type":"SOA","values":["ns1.example.net. hostmaster.2.0.192.in-addr.arpa. 2026122501 10800 3600 604800 3600"],"comment":"","version":2,"zone_id":"c1bebfea-7bf1-4525-81a2-e7dbbfc1d785","sort_key":"","search_text":"@\nns1.example.net. hostmaster.2.0.192.in-addr.arpa. 2026122501 10800 3600 604800 3600\n"}
],
"roles": [
{"id":"68227394-a2de-4973-a70e-68381a94a2ea","name":"owner","created_at":"2026-12-25T01:32:22.845+00:00","description":"","permissions":null,"organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72"},
{"id":"ac0bca5f-000f-4fab-8804-35e44a387607","name":"admin","created_at":"2026-12-25T01:32:22.845+00:00","description":"","permissions":null,"organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72"},
{"id":"e924495a-daa8-4c97-8a7c-6dd370fcd843","name":"editor","created_at":"2026-12-25T01:32:22.845+00:00","description":"","permissions":null,"organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72"},
{"id":"2e3276c7-b9ce-4c39-8380-186edd1b8bae","name":"dns-editor","created_at":"2026-12-25T01:32:22.845+00:00","description":"","permissions":null,"organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72"},
{"id":"7fbc6153-dc56-4061-811d-de51261021c7","name":"viewer","created_at":"2026-12-25T01:32:22.845+00:00","description":"","permissions":null,"organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72"},
{"id":"ebd363cf-c6a6-4a58-8b70-81bfa7899d77","name":"member","created_at":"2026-12-25T01:32:22.845+00:00","description":"","permissions":null,"organization_id":"50c29452-9e9d-4a89-a25b-5a989fee4f72"}
]
}
};
