CREATE TABLE "accounts" (
	"user_id" text PRIMARY KEY NOT NULL,
	"provider" text NOT NULL,
	"subject" text NOT NULL,
	"name" text NOT NULL,
	"password_hash" text
);
--> statement-breakpoint
CREATE TABLE "attendance" (
	"room_id" text NOT NULL,
	"server_id" text NOT NULL,
	"members" text NOT NULL,
	CONSTRAINT "attendance_room_id_server_id_pk" PRIMARY KEY("room_id","server_id")
);
--> statement-breakpoint
CREATE TABLE "classes" (
	"id" text PRIMARY KEY NOT NULL,
	"teacher_id" text NOT NULL,
	"name" text NOT NULL,
	"code" text NOT NULL,
	"quick_swap" boolean NOT NULL,
	"room_code" text,
	"created_at" bigint NOT NULL,
	CONSTRAINT "classes_code_unique" UNIQUE("code")
);
--> statement-breakpoint
CREATE TABLE "deck_pictures" (
	"id" text NOT NULL,
	"deck_id" text NOT NULL,
	"unused_since" bigint,
	"bytes" bigint NOT NULL,
	"type" text NOT NULL,
	"base64" text NOT NULL,
	CONSTRAINT "deck_pictures_id_deck_id_pk" PRIMARY KEY("id","deck_id")
);
--> statement-breakpoint
CREATE TABLE "decks" (
	"id" text PRIMARY KEY NOT NULL,
	"user_id" text NOT NULL,
	"title" text NOT NULL,
	"updated_at" bigint NOT NULL,
	"revision" bigint DEFAULT 0 NOT NULL,
	"share_token" text,
	"playable" bigint DEFAULT 0 NOT NULL,
	"bytes" bigint DEFAULT 0 NOT NULL,
	"items" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "entries" (
	"session_id" text NOT NULL,
	"revision" bigint NOT NULL,
	"move_key" text,
	"entry" text NOT NULL,
	CONSTRAINT "entries_session_id_revision_pk" PRIMARY KEY("session_id","revision")
);
--> statement-breakpoint
CREATE TABLE "facts" (
	"name" text PRIMARY KEY NOT NULL,
	"value" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "game_notes" (
	"player_id" text NOT NULL,
	"game" text NOT NULL,
	"notes" text NOT NULL,
	CONSTRAINT "game_notes_player_id_game_pk" PRIMARY KEY("player_id","game")
);
--> statement-breakpoint
CREATE TABLE "learner_presence" (
	"player_id" text PRIMARY KEY NOT NULL,
	"seen_at" bigint NOT NULL,
	"beads" text
);
--> statement-breakpoint
CREATE TABLE "learners" (
	"player_id" text PRIMARY KEY NOT NULL,
	"learner" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "players" (
	"id" text PRIMARY KEY NOT NULL,
	"user_id" text NOT NULL,
	"name" text NOT NULL,
	"avatar" text NOT NULL,
	"color" text NOT NULL,
	"active" boolean NOT NULL,
	"needs" text NOT NULL,
	"created_at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "practice_breaks" (
	"id" text PRIMARY KEY NOT NULL,
	"player_id" text NOT NULL,
	"started_at" bigint NOT NULL,
	"record" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "practice_sessions" (
	"id" text PRIMARY KEY NOT NULL,
	"player_id" text NOT NULL,
	"started_at" bigint NOT NULL,
	"record" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "pupils" (
	"player_id" text PRIMARY KEY NOT NULL,
	"user_id" text NOT NULL,
	"class_id" text NOT NULL,
	"card" text NOT NULL,
	"pictures" text NOT NULL,
	CONSTRAINT "pupils_user_id_unique" UNIQUE("user_id"),
	CONSTRAINT "pupils_card_unique" UNIQUE("card")
);
--> statement-breakpoint
CREATE TABLE "replays" (
	"id" text PRIMARY KEY NOT NULL,
	"game" text NOT NULL,
	"version" bigint NOT NULL,
	"finished_at" bigint NOT NULL,
	"only_for" text,
	"player_ids" text NOT NULL,
	"entries" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "results" (
	"player_id" text NOT NULL,
	"seed" text NOT NULL,
	"game" text NOT NULL,
	"finished_at" bigint NOT NULL,
	"outcome" text NOT NULL,
	"score" double precision,
	"accuracy" double precision,
	"duration" bigint NOT NULL,
	"player_count" bigint NOT NULL,
	"unrated" boolean NOT NULL,
	CONSTRAINT "results_player_id_seed_pk" PRIMARY KEY("player_id","seed")
);
--> statement-breakpoint
CREATE TABLE "room_users" (
	"user_id" text NOT NULL,
	"room_id" text NOT NULL,
	CONSTRAINT "room_users_user_id_room_id_pk" PRIMARY KEY("user_id","room_id")
);
--> statement-breakpoint
CREATE TABLE "rooms" (
	"id" text PRIMARY KEY NOT NULL,
	"code" text NOT NULL,
	"revision" bigint NOT NULL,
	"room" text NOT NULL,
	"last_active_at" bigint NOT NULL,
	CONSTRAINT "rooms_code_unique" UNIQUE("code")
);
--> statement-breakpoint
CREATE TABLE "servers" (
	"id" text PRIMARY KEY NOT NULL,
	"seen_at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "sessions" (
	"id" text PRIMARY KEY NOT NULL,
	"room_id" text NOT NULL,
	"game" text NOT NULL,
	"version" bigint NOT NULL,
	"snapshot" text NOT NULL,
	"clock" bigint NOT NULL,
	"clock_revision" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "switches" (
	"name" text PRIMARY KEY NOT NULL,
	"is_on" boolean NOT NULL
);
--> statement-breakpoint
CREATE TABLE "totals" (
	"player_id" text NOT NULL,
	"game" text NOT NULL,
	"played" bigint NOT NULL,
	"won" bigint NOT NULL,
	"lost" bigint NOT NULL,
	"drawn" bigint NOT NULL,
	"best_time" bigint,
	"best_score" double precision,
	"score_label" text,
	"accuracy_sum" double precision NOT NULL,
	"accuracy_count" bigint NOT NULL,
	CONSTRAINT "totals_player_id_game_pk" PRIMARY KEY("player_id","game")
);
--> statement-breakpoint
CREATE TABLE "users" (
	"id" text PRIMARY KEY NOT NULL,
	"created_at" bigint NOT NULL,
	"signed_out_at" bigint DEFAULT 0 NOT NULL,
	"merging_into" text
);
--> statement-breakpoint
CREATE TABLE "worksheet_links" (
	"id" text PRIMARY KEY NOT NULL,
	"user_id" text NOT NULL,
	"settings" text NOT NULL,
	"created_at" bigint NOT NULL
);
--> statement-breakpoint
ALTER TABLE "accounts" ADD CONSTRAINT "accounts_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "attendance" ADD CONSTRAINT "attendance_server_id_servers_id_fk" FOREIGN KEY ("server_id") REFERENCES "public"."servers"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "classes" ADD CONSTRAINT "classes_teacher_id_users_id_fk" FOREIGN KEY ("teacher_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "classes" ADD CONSTRAINT "classes_room_code_rooms_code_fk" FOREIGN KEY ("room_code") REFERENCES "public"."rooms"("code") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "deck_pictures" ADD CONSTRAINT "deck_pictures_deck_id_decks_id_fk" FOREIGN KEY ("deck_id") REFERENCES "public"."decks"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "decks" ADD CONSTRAINT "decks_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "entries" ADD CONSTRAINT "entries_session_id_sessions_id_fk" FOREIGN KEY ("session_id") REFERENCES "public"."sessions"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "game_notes" ADD CONSTRAINT "game_notes_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "learner_presence" ADD CONSTRAINT "learner_presence_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "learners" ADD CONSTRAINT "learners_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "players" ADD CONSTRAINT "players_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "practice_breaks" ADD CONSTRAINT "practice_breaks_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "practice_sessions" ADD CONSTRAINT "practice_sessions_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "pupils" ADD CONSTRAINT "pupils_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "pupils" ADD CONSTRAINT "pupils_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "pupils" ADD CONSTRAINT "pupils_class_id_classes_id_fk" FOREIGN KEY ("class_id") REFERENCES "public"."classes"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "replays" ADD CONSTRAINT "replays_only_for_users_id_fk" FOREIGN KEY ("only_for") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "results" ADD CONSTRAINT "results_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "room_users" ADD CONSTRAINT "room_users_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "room_users" ADD CONSTRAINT "room_users_room_id_rooms_id_fk" FOREIGN KEY ("room_id") REFERENCES "public"."rooms"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sessions" ADD CONSTRAINT "sessions_room_id_rooms_id_fk" FOREIGN KEY ("room_id") REFERENCES "public"."rooms"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "totals" ADD CONSTRAINT "totals_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "worksheet_links" ADD CONSTRAINT "worksheet_links_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "accounts_by_subject" ON "accounts" USING btree ("provider","subject");--> statement-breakpoint
CREATE INDEX "classes_by_teacher" ON "classes" USING btree ("teacher_id");--> statement-breakpoint
CREATE INDEX "classes_by_room" ON "classes" USING btree ("room_code");--> statement-breakpoint
CREATE INDEX "pictures_by_deck" ON "deck_pictures" USING btree ("deck_id");--> statement-breakpoint
CREATE INDEX "decks_by_user" ON "decks" USING btree ("user_id");--> statement-breakpoint
CREATE UNIQUE INDEX "decks_by_share_token" ON "decks" USING btree ("share_token");--> statement-breakpoint
CREATE INDEX "players_by_user" ON "players" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "practice_breaks_by_player" ON "practice_breaks" USING btree ("player_id","started_at");--> statement-breakpoint
CREATE INDEX "practice_sessions_by_player" ON "practice_sessions" USING btree ("player_id","started_at");--> statement-breakpoint
CREATE INDEX "pupils_by_class" ON "pupils" USING btree ("class_id");--> statement-breakpoint
CREATE INDEX "replays_by_host" ON "replays" USING btree ("only_for","finished_at");--> statement-breakpoint
CREATE INDEX "results_by_time" ON "results" USING btree ("player_id","game","finished_at");--> statement-breakpoint
CREATE INDEX "room_users_by_room" ON "room_users" USING btree ("room_id");--> statement-breakpoint
CREATE INDEX "rooms_by_activity" ON "rooms" USING btree ("last_active_at");--> statement-breakpoint
CREATE UNIQUE INDEX "sessions_by_room" ON "sessions" USING btree ("room_id","game");--> statement-breakpoint
CREATE INDEX "users_by_sign_out" ON "users" USING btree ("signed_out_at");--> statement-breakpoint
CREATE INDEX "users_by_merge" ON "users" USING btree ("merging_into");--> statement-breakpoint
CREATE INDEX "worksheet_links_by_user" ON "worksheet_links" USING btree ("user_id");