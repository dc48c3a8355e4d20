ALTER TABLE "sessions" ADD COLUMN "gave_code" boolean DEFAULT false NOT NULL;--> statement-breakpoint
-- Turning two-factor authentication on updates the user, so a later sign-in with a password must have given a code.
-- A change of password also makes a session, without a code. Any session that is in doubt counts as having given none.
UPDATE "sessions" SET "gave_code" = true FROM "users"
WHERE "users"."id" = "sessions"."user_id" AND "users"."two_factor_enabled" AND NOT "sessions"."via_provider"
  AND "sessions"."created_at" > "users"."updated_at"
  AND NOT EXISTS (
    SELECT FROM "accounts" WHERE "accounts"."user_id" = "users"."id" AND "accounts"."password" IS NOT NULL
      AND "accounts"."updated_at" > "sessions"."created_at" - interval '1 minute'
  );
