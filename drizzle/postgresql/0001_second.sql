CREATE TABLE "answer_sheets" (
	"player_id" text NOT NULL,
	"id" text NOT NULL,
	"at" bigint NOT NULL,
	"played_in" text NOT NULL,
	"game" text,
	"title" text NOT NULL,
	"asked" bigint NOT NULL,
	"answered_right" bigint NOT NULL,
	"answers" text NOT NULL,
	CONSTRAINT "answer_sheets_player_id_id_pk" PRIMARY KEY("player_id","id")
);
--> statement-breakpoint
CREATE TABLE "knowledge" (
	"player_id" text NOT NULL,
	"subject" text NOT NULL,
	"known" text NOT NULL,
	CONSTRAINT "knowledge_player_id_subject_pk" PRIMARY KEY("player_id","subject")
);
--> statement-breakpoint
CREATE TABLE "sign_outs" (
	"user_id" text NOT NULL,
	"device_id" text NOT NULL,
	"at" bigint NOT NULL,
	CONSTRAINT "sign_outs_user_id_device_id_pk" PRIMARY KEY("user_id","device_id")
);
--> statement-breakpoint
CREATE TABLE "uploads" (
	"replay_id" text PRIMARY KEY NOT NULL,
	"user_id" text NOT NULL,
	"bytes" bigint NOT NULL
);
--> statement-breakpoint
ALTER TABLE "players" ADD COLUMN "age" bigint;--> statement-breakpoint
ALTER TABLE "players" ADD COLUMN "age_given_at" bigint;--> statement-breakpoint
ALTER TABLE "replays" ADD COLUMN "title" text;--> statement-breakpoint
ALTER TABLE "results" ADD COLUMN "bot_count" bigint;--> statement-breakpoint
ALTER TABLE "results" ADD COLUMN "played_in" text;--> statement-breakpoint
ALTER TABLE "results" ADD COLUMN "ending" text;--> statement-breakpoint
ALTER TABLE "answer_sheets" ADD CONSTRAINT "answer_sheets_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "knowledge" ADD CONSTRAINT "knowledge_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sign_outs" ADD CONSTRAINT "sign_outs_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "uploads" ADD CONSTRAINT "uploads_replay_id_replays_id_fk" FOREIGN KEY ("replay_id") REFERENCES "public"."replays"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "uploads" ADD CONSTRAINT "uploads_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "answer_sheets_by_id" ON "answer_sheets" USING btree ("id");--> statement-breakpoint
CREATE INDEX "answer_sheets_by_time" ON "answer_sheets" USING btree ("player_id","at");--> statement-breakpoint
CREATE INDEX "sign_outs_by_time" ON "sign_outs" USING btree ("at");--> statement-breakpoint
CREATE INDEX "uploads_by_user" ON "uploads" USING btree ("user_id");