CREATE TABLE "outside_targets" (
	"zone_id" uuid NOT NULL,
	"name" text COLLATE "C" NOT NULL,
	"type" text COLLATE "C" NOT NULL,
	"target" text COLLATE "C" NOT NULL,
	"target_key" text COLLATE "C" NOT NULL,
	"is_checked" boolean DEFAULT false NOT NULL,
	"position" text COLLATE "C",
	"finding" jsonb,
	CONSTRAINT "outside_targets_zone_id_name_type_target_pk" PRIMARY KEY("zone_id","name","type","target")
);
--> statement-breakpoint
CREATE TABLE "catalog_members" (
	"zone_name" text COLLATE "C" PRIMARY KEY NOT NULL,
	"label" text NOT NULL,
	"kept_at" text
);
--> statement-breakpoint
ALTER TABLE "instance" ADD COLUMN "is_restored" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "zone_publishing" ADD COLUMN "newer_copy_at" text;--> statement-breakpoint
ALTER TABLE "outside_targets" ADD CONSTRAINT "outside_targets_zone_id_health_states_zone_id_fk" FOREIGN KEY ("zone_id") REFERENCES "public"."health_states"("zone_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "outside_targets_target" ON "outside_targets" USING btree ("target_key");--> statement-breakpoint
CREATE INDEX "outside_targets_unchecked" ON "outside_targets" USING btree ("zone_id") WHERE not is_checked;--> statement-breakpoint
CREATE INDEX "outside_targets_findings" ON "outside_targets" USING btree ("zone_id","position") WHERE position is not null;--> statement-breakpoint
INSERT INTO "jobs" (kind, key, details)
SELECT 'examine-zone', name, jsonb_build_object('zoneId', id) FROM "zones" WHERE deleted_at IS NULL ORDER BY updated_at DESC;
