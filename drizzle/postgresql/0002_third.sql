CREATE TABLE "allowed_clubs" (
	"class_id" text NOT NULL,
	"club_id" text NOT NULL,
	CONSTRAINT "allowed_clubs_class_id_club_id_pk" PRIMARY KEY("class_id","club_id")
);
--> statement-breakpoint
CREATE TABLE "analyses" (
	"match_id" text PRIMARY KEY NOT NULL,
	"analysis" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "approvals" (
	"user_id" text PRIMARY KEY NOT NULL,
	"is_given" boolean NOT NULL
);
--> statement-breakpoint
CREATE TABLE "assignments" (
	"id" text PRIMARY KEY NOT NULL,
	"class_id" text,
	"parent_id" text,
	"lent_by" text,
	"title" text NOT NULL,
	"game" text NOT NULL,
	"group_id" text,
	"player_ids" text,
	"opens_at" bigint NOT NULL,
	"due_at" bigint NOT NULL,
	"time_zone" text NOT NULL,
	"goal" text NOT NULL,
	"tries" bigint NOT NULL,
	"counts" text NOT NULL,
	"keys" text NOT NULL,
	"takes_late" boolean NOT NULL,
	"repeats_weekly" boolean NOT NULL,
	"config" text NOT NULL,
	"rulings" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "attempts" (
	"player_id" text NOT NULL,
	"assignment_id" text NOT NULL,
	"number" bigint NOT NULL,
	"room_code" text,
	"sheet_id" text,
	"active_at" bigint NOT NULL,
	"finished_at" bigint,
	"misses_in_row" bigint DEFAULT 0 NOT NULL,
	"outcome" text,
	CONSTRAINT "attempts_player_id_assignment_id_number_pk" PRIMARY KEY("player_id","assignment_id","number")
);
--> statement-breakpoint
CREATE TABLE "challenges" (
	"id" text PRIMARY KEY NOT NULL,
	"club_id" text NOT NULL,
	"kind" text NOT NULL,
	"from_id" text NOT NULL,
	"to_id" text,
	"game" text NOT NULL,
	"config" text NOT NULL,
	"variant" text NOT NULL,
	"is_rated" boolean NOT NULL,
	"min_rating" bigint,
	"max_rating" bigint,
	"is_declined" boolean DEFAULT false NOT NULL,
	"created_at" bigint NOT NULL,
	"expires_at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "chapters" (
	"id" text PRIMARY KEY NOT NULL,
	"study_id" text NOT NULL,
	"name" text NOT NULL,
	"game" text NOT NULL,
	"version" bigint NOT NULL,
	"opening" text NOT NULL,
	"moves" text NOT NULL,
	"created_at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "club_leaders" (
	"club_id" text NOT NULL,
	"user_id" text NOT NULL,
	CONSTRAINT "club_leaders_club_id_user_id_pk" PRIMARY KEY("club_id","user_id")
);
--> statement-breakpoint
CREATE TABLE "club_log" (
	"id" text PRIMARY KEY NOT NULL,
	"club_id" text NOT NULL,
	"user_id" text,
	"act" text NOT NULL,
	"about_id" text,
	"detail" text NOT NULL,
	"at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "club_members" (
	"club_id" text NOT NULL,
	"player_id" text NOT NULL,
	"status" text NOT NULL,
	"is_by_class" boolean DEFAULT false NOT NULL,
	"title" text DEFAULT '' NOT NULL,
	"bio" text DEFAULT '' NOT NULL,
	"muted_until" bigint DEFAULT 0 NOT NULL,
	"reason" text DEFAULT '' NOT NULL,
	"seen_at" bigint DEFAULT 0 NOT NULL,
	CONSTRAINT "club_members_club_id_player_id_pk" PRIMARY KEY("club_id","player_id")
);
--> statement-breakpoint
CREATE TABLE "club_reports" (
	"id" text PRIMARY KEY NOT NULL,
	"club_id" text NOT NULL,
	"by_id" text NOT NULL,
	"about_id" text NOT NULL,
	"reason" text NOT NULL,
	"match_id" text,
	"message_id" text,
	"at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "clubs" (
	"id" text PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"description" text NOT NULL,
	"code" text NOT NULL,
	"join_policy" text NOT NULL,
	"hides_ratings" boolean NOT NULL,
	"typed_in" text NOT NULL,
	"class_id" text,
	"created_at" bigint NOT NULL,
	CONSTRAINT "clubs_code_unique" UNIQUE("code"),
	CONSTRAINT "clubs_class_id_unique" UNIQUE("class_id")
);
--> statement-breakpoint
CREATE TABLE "device_pins" (
	"user_id" text PRIMARY KEY NOT NULL,
	"locked_at" bigint,
	"reset_hash" text
);
--> statement-breakpoint
CREATE TABLE "earnings" (
	"player_id" text NOT NULL,
	"sheet_id" text NOT NULL,
	"at" bigint NOT NULL,
	"stars" bigint NOT NULL,
	CONSTRAINT "earnings_player_id_sheet_id_pk" PRIMARY KEY("player_id","sheet_id")
);
--> statement-breakpoint
CREATE TABLE "enrolments" (
	"class_id" text NOT NULL,
	"player_id" text NOT NULL,
	"joined_at" bigint NOT NULL,
	CONSTRAINT "enrolments_class_id_player_id_pk" PRIMARY KEY("class_id","player_id")
);
--> statement-breakpoint
CREATE TABLE "entrants" (
	"tournament_id" text NOT NULL,
	"player_id" text NOT NULL,
	"seed" bigint NOT NULL,
	"is_late" boolean NOT NULL,
	"status" text NOT NULL,
	"is_berserk" boolean DEFAULT false NOT NULL,
	"missed_at" bigint,
	CONSTRAINT "entrants_tournament_id_player_id_pk" PRIMARY KEY("tournament_id","player_id")
);
--> statement-breakpoint
CREATE TABLE "game_counts" (
	"game" text NOT NULL,
	"content_hash" text NOT NULL,
	"starts" bigint NOT NULL,
	"finishes" bigint NOT NULL,
	"since" bigint NOT NULL,
	CONSTRAINT "game_counts_game_content_hash_pk" PRIMARY KEY("game","content_hash")
);
--> statement-breakpoint
CREATE TABLE "game_stars" (
	"user_id" text NOT NULL,
	"game" text NOT NULL,
	"content_hash" text NOT NULL,
	"stars" bigint NOT NULL,
	CONSTRAINT "game_stars_user_id_game_pk" PRIMARY KEY("user_id","game")
);
--> statement-breakpoint
CREATE TABLE "library_decks" (
	"deck_id" text PRIMARY KEY NOT NULL,
	"folder" text NOT NULL,
	"revision" bigint NOT NULL,
	"words" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "mark_notes" (
	"player_id" text NOT NULL,
	"column_id" text NOT NULL,
	"due_at" bigint,
	"excuse" text,
	CONSTRAINT "mark_notes_player_id_column_id_pk" PRIMARY KEY("player_id","column_id")
);
--> statement-breakpoint
CREATE TABLE "matches" (
	"id" text PRIMARY KEY NOT NULL,
	"club_id" text NOT NULL,
	"tournament_id" text,
	"round" bigint NOT NULL,
	"board" bigint NOT NULL,
	"first_id" text NOT NULL,
	"second_id" text,
	"game" text NOT NULL,
	"config" text NOT NULL,
	"variant" text NOT NULL,
	"is_rated" boolean NOT NULL,
	"lent_by" text,
	"room" text,
	"status" text NOT NULL,
	"berserk" text NOT NULL,
	"daring" text NOT NULL,
	"score" double precision,
	"ending" text,
	"is_aborted" boolean DEFAULT false NOT NULL,
	"replay_id" text,
	"created_at" bigint NOT NULL,
	"finished_at" bigint,
	CONSTRAINT "matches_room_unique" UNIQUE("room")
);
--> statement-breakpoint
CREATE TABLE "messages" (
	"id" text PRIMARY KEY NOT NULL,
	"club_id" text NOT NULL,
	"place" text NOT NULL,
	"from_id" text,
	"leader_id" text,
	"to_id" text,
	"phrase" text,
	"text" text,
	"is_spectator" boolean NOT NULL,
	"is_read" boolean DEFAULT false NOT NULL,
	"is_hidden" boolean DEFAULT false NOT NULL,
	"at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "owner_acts" (
	"id" text PRIMARY KEY NOT NULL,
	"at" bigint NOT NULL,
	"by_id" text NOT NULL,
	"about_id" text,
	"what" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "owner_links" (
	"hash" text PRIMARY KEY NOT NULL,
	"expires_at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "owners" (
	"user_id" text PRIMARY KEY NOT NULL
);
--> statement-breakpoint
CREATE TABLE "packages" (
	"name" text PRIMARY KEY NOT NULL,
	"uploader_id" text,
	"changed_at" bigint NOT NULL,
	"off_reason" text,
	"rollback_to" text,
	"rollback_at" bigint
);
--> statement-breakpoint
CREATE TABLE "pupil_places" (
	"player_id" text PRIMARY KEY NOT NULL,
	"place" text NOT NULL,
	"seen_at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "purchases" (
	"player_id" text NOT NULL,
	"thing" text NOT NULL,
	"price" bigint NOT NULL,
	CONSTRAINT "purchases_player_id_thing_pk" PRIMARY KEY("player_id","thing")
);
--> statement-breakpoint
CREATE TABLE "rating_changes" (
	"match_id" text NOT NULL,
	"player_id" text NOT NULL,
	"game" text NOT NULL,
	"variant" text NOT NULL,
	"before" text NOT NULL,
	"change" double precision NOT NULL,
	"at" bigint NOT NULL,
	CONSTRAINT "rating_changes_match_id_player_id_pk" PRIMARY KEY("match_id","player_id")
);
--> statement-breakpoint
CREATE TABLE "ratings" (
	"player_id" text NOT NULL,
	"game" text NOT NULL,
	"variant" text NOT NULL,
	"rating" double precision NOT NULL,
	"deviation" double precision NOT NULL,
	"volatility" double precision NOT NULL,
	"games" bigint NOT NULL,
	CONSTRAINT "ratings_player_id_game_variant_pk" PRIMARY KEY("player_id","game","variant")
);
--> statement-breakpoint
CREATE TABLE "recovery_codes" (
	"hash" text PRIMARY KEY NOT NULL,
	"user_id" text NOT NULL,
	"made_at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "release_files" (
	"content_hash" text NOT NULL,
	"path" text NOT NULL,
	"base64" text NOT NULL,
	CONSTRAINT "release_files_content_hash_path_pk" PRIMARY KEY("content_hash","path")
);
--> statement-breakpoint
CREATE TABLE "releases" (
	"content_hash" text PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"version" text NOT NULL,
	"release" text NOT NULL,
	"bytes" bigint NOT NULL,
	"status" text NOT NULL,
	"status_at" bigint NOT NULL,
	"reason" text,
	"report" text,
	"deprecated_at" bigint
);
--> statement-breakpoint
CREATE TABLE "staff" (
	"id" text PRIMARY KEY NOT NULL,
	"class_id" text NOT NULL,
	"user_id" text,
	"token" text NOT NULL,
	"name" text NOT NULL,
	"role" text NOT NULL,
	"expires_at" bigint,
	"created_at" bigint NOT NULL,
	CONSTRAINT "staff_token_unique" UNIQUE("token")
);
--> statement-breakpoint
CREATE TABLE "studies" (
	"id" text PRIMARY KEY NOT NULL,
	"club_id" text NOT NULL,
	"owner_id" text,
	"name" text NOT NULL,
	"is_open" boolean NOT NULL,
	"contributors" text NOT NULL,
	"presented" text,
	"revision" bigint DEFAULT 0 NOT NULL,
	"created_at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "ties" (
	"player_id" text NOT NULL,
	"other_id" text NOT NULL,
	"tie" text NOT NULL,
	CONSTRAINT "ties_player_id_other_id_pk" PRIMARY KEY("player_id","other_id")
);
--> statement-breakpoint
CREATE TABLE "tournaments" (
	"id" text PRIMARY KEY NOT NULL,
	"club_id" text NOT NULL,
	"name" text NOT NULL,
	"format" text NOT NULL,
	"game" text NOT NULL,
	"config" text NOT NULL,
	"variant" text NOT NULL,
	"is_rated" boolean NOT NULL,
	"lent_by" text,
	"rounds" bigint,
	"minutes" double precision,
	"rest_seconds" bigint NOT NULL,
	"allows_berserk" boolean NOT NULL,
	"status" text NOT NULL,
	"round" bigint DEFAULT 0 NOT NULL,
	"revision" bigint DEFAULT 0 NOT NULL,
	"next_round_at" bigint,
	"ends_at" bigint,
	"kept_at" bigint DEFAULT 0 NOT NULL,
	"created_at" bigint NOT NULL
);
--> statement-breakpoint
ALTER TABLE "answer_sheets" ADD COLUMN "class_id" text;--> statement-breakpoint
ALTER TABLE "classes" ADD COLUMN "archived_at" bigint;--> statement-breakpoint
ALTER TABLE "classes" ADD COLUMN "time_zone" text;--> statement-breakpoint
ALTER TABLE "classes" ADD COLUMN "groups" text;--> statement-breakpoint
ALTER TABLE "classes" ADD COLUMN "closes_games" boolean;--> statement-breakpoint
ALTER TABLE "classes" ADD COLUMN "last_game" text;--> statement-breakpoint
ALTER TABLE "classes" ADD COLUMN "called_at" bigint;--> statement-breakpoint
ALTER TABLE "classes" ADD COLUMN "closes_wardrobe" boolean;--> statement-breakpoint
ALTER TABLE "classes" ADD COLUMN "weekly_goal" bigint;--> statement-breakpoint
ALTER TABLE "knowledge" ADD COLUMN "retired" text;--> statement-breakpoint
ALTER TABLE "players" ADD COLUMN "language" text;--> statement-breakpoint
ALTER TABLE "players" ADD COLUMN "wears" text;--> statement-breakpoint
ALTER TABLE "pupils" ADD COLUMN "joined_at" bigint;--> statement-breakpoint
ALTER TABLE "results" ADD COLUMN "opponent_id" text;--> statement-breakpoint
ALTER TABLE "allowed_clubs" ADD CONSTRAINT "allowed_clubs_class_id_classes_id_fk" FOREIGN KEY ("class_id") REFERENCES "public"."classes"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "allowed_clubs" ADD CONSTRAINT "allowed_clubs_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "analyses" ADD CONSTRAINT "analyses_match_id_matches_id_fk" FOREIGN KEY ("match_id") REFERENCES "public"."matches"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "approvals" ADD CONSTRAINT "approvals_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "assignments" ADD CONSTRAINT "assignments_class_id_classes_id_fk" FOREIGN KEY ("class_id") REFERENCES "public"."classes"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "assignments" ADD CONSTRAINT "assignments_parent_id_users_id_fk" FOREIGN KEY ("parent_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "assignments" ADD CONSTRAINT "assignments_lent_by_users_id_fk" FOREIGN KEY ("lent_by") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "attempts" ADD CONSTRAINT "attempts_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "attempts" ADD CONSTRAINT "attempts_assignment_id_assignments_id_fk" FOREIGN KEY ("assignment_id") REFERENCES "public"."assignments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "challenges" ADD CONSTRAINT "challenges_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "challenges" ADD CONSTRAINT "challenges_from_id_players_id_fk" FOREIGN KEY ("from_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "challenges" ADD CONSTRAINT "challenges_to_id_players_id_fk" FOREIGN KEY ("to_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "chapters" ADD CONSTRAINT "chapters_study_id_studies_id_fk" FOREIGN KEY ("study_id") REFERENCES "public"."studies"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "club_leaders" ADD CONSTRAINT "club_leaders_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "club_leaders" ADD CONSTRAINT "club_leaders_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "club_log" ADD CONSTRAINT "club_log_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "club_log" ADD CONSTRAINT "club_log_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "club_members" ADD CONSTRAINT "club_members_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "club_members" ADD CONSTRAINT "club_members_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "club_reports" ADD CONSTRAINT "club_reports_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "club_reports" ADD CONSTRAINT "club_reports_by_id_players_id_fk" FOREIGN KEY ("by_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "club_reports" ADD CONSTRAINT "club_reports_about_id_players_id_fk" FOREIGN KEY ("about_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "clubs" ADD CONSTRAINT "clubs_class_id_classes_id_fk" FOREIGN KEY ("class_id") REFERENCES "public"."classes"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "device_pins" ADD CONSTRAINT "device_pins_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "earnings" ADD CONSTRAINT "earnings_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "enrolments" ADD CONSTRAINT "enrolments_class_id_classes_id_fk" FOREIGN KEY ("class_id") REFERENCES "public"."classes"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "enrolments" ADD CONSTRAINT "enrolments_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "entrants" ADD CONSTRAINT "entrants_tournament_id_tournaments_id_fk" FOREIGN KEY ("tournament_id") REFERENCES "public"."tournaments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "game_stars" ADD CONSTRAINT "game_stars_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "library_decks" ADD CONSTRAINT "library_decks_deck_id_decks_id_fk" FOREIGN KEY ("deck_id") REFERENCES "public"."decks"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "mark_notes" ADD CONSTRAINT "mark_notes_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "matches" ADD CONSTRAINT "matches_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "matches" ADD CONSTRAINT "matches_tournament_id_tournaments_id_fk" FOREIGN KEY ("tournament_id") REFERENCES "public"."tournaments"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "matches" ADD CONSTRAINT "matches_lent_by_users_id_fk" FOREIGN KEY ("lent_by") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "messages" ADD CONSTRAINT "messages_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "messages" ADD CONSTRAINT "messages_from_id_players_id_fk" FOREIGN KEY ("from_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "messages" ADD CONSTRAINT "messages_leader_id_users_id_fk" FOREIGN KEY ("leader_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "messages" ADD CONSTRAINT "messages_to_id_players_id_fk" FOREIGN KEY ("to_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "owners" ADD CONSTRAINT "owners_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "packages" ADD CONSTRAINT "packages_uploader_id_users_id_fk" FOREIGN KEY ("uploader_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "pupil_places" ADD CONSTRAINT "pupil_places_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "purchases" ADD CONSTRAINT "purchases_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "rating_changes" ADD CONSTRAINT "rating_changes_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "ratings" ADD CONSTRAINT "ratings_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "recovery_codes" ADD CONSTRAINT "recovery_codes_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "release_files" ADD CONSTRAINT "release_files_content_hash_releases_content_hash_fk" FOREIGN KEY ("content_hash") REFERENCES "public"."releases"("content_hash") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "releases" ADD CONSTRAINT "releases_name_packages_name_fk" FOREIGN KEY ("name") REFERENCES "public"."packages"("name") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "staff" ADD CONSTRAINT "staff_class_id_classes_id_fk" FOREIGN KEY ("class_id") REFERENCES "public"."classes"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "staff" ADD CONSTRAINT "staff_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "studies" ADD CONSTRAINT "studies_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "studies" ADD CONSTRAINT "studies_owner_id_players_id_fk" FOREIGN KEY ("owner_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "ties" ADD CONSTRAINT "ties_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "ties" ADD CONSTRAINT "ties_other_id_players_id_fk" FOREIGN KEY ("other_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tournaments" ADD CONSTRAINT "tournaments_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tournaments" ADD CONSTRAINT "tournaments_lent_by_users_id_fk" FOREIGN KEY ("lent_by") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "assignments_by_class" ON "assignments" USING btree ("class_id","due_at");--> statement-breakpoint
CREATE INDEX "assignments_by_parent" ON "assignments" USING btree ("parent_id");--> statement-breakpoint
CREATE INDEX "assignments_by_lender" ON "assignments" USING btree ("lent_by");--> statement-breakpoint
CREATE INDEX "attempts_by_assignment" ON "attempts" USING btree ("assignment_id");--> statement-breakpoint
CREATE INDEX "attempts_by_room" ON "attempts" USING btree ("room_code");--> statement-breakpoint
CREATE INDEX "challenges_by_club" ON "challenges" USING btree ("club_id");--> statement-breakpoint
CREATE INDEX "challenges_by_recipient" ON "challenges" USING btree ("to_id");--> statement-breakpoint
CREATE INDEX "chapters_by_study" ON "chapters" USING btree ("study_id");--> statement-breakpoint
CREATE INDEX "club_leaders_by_user" ON "club_leaders" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "club_log_by_club" ON "club_log" USING btree ("club_id","at");--> statement-breakpoint
CREATE INDEX "club_members_by_player" ON "club_members" USING btree ("player_id");--> statement-breakpoint
CREATE INDEX "club_reports_by_club" ON "club_reports" USING btree ("club_id");--> statement-breakpoint
CREATE INDEX "earnings_by_time" ON "earnings" USING btree ("player_id","at");--> statement-breakpoint
CREATE INDEX "enrolments_by_player" ON "enrolments" USING btree ("player_id");--> statement-breakpoint
CREATE INDEX "entrants_by_player" ON "entrants" USING btree ("player_id");--> statement-breakpoint
CREATE INDEX "game_stars_by_game" ON "game_stars" USING btree ("game");--> statement-breakpoint
CREATE INDEX "matches_by_club" ON "matches" USING btree ("club_id","finished_at");--> statement-breakpoint
CREATE INDEX "matches_by_tournament" ON "matches" USING btree ("tournament_id");--> statement-breakpoint
CREATE INDEX "matches_by_status" ON "matches" USING btree ("status");--> statement-breakpoint
CREATE INDEX "matches_by_first" ON "matches" USING btree ("first_id");--> statement-breakpoint
CREATE INDEX "matches_by_second" ON "matches" USING btree ("second_id");--> statement-breakpoint
CREATE INDEX "matches_by_replay" ON "matches" USING btree ("replay_id");--> statement-breakpoint
CREATE INDEX "messages_by_place" ON "messages" USING btree ("club_id","place","at");--> statement-breakpoint
CREATE INDEX "messages_by_club" ON "messages" USING btree ("club_id","at");--> statement-breakpoint
CREATE INDEX "messages_by_sender" ON "messages" USING btree ("from_id");--> statement-breakpoint
CREATE INDEX "messages_by_recipient" ON "messages" USING btree ("to_id","is_read");--> statement-breakpoint
CREATE INDEX "owner_acts_by_time" ON "owner_acts" USING btree ("at");--> statement-breakpoint
CREATE INDEX "rating_changes_by_player" ON "rating_changes" USING btree ("player_id","at");--> statement-breakpoint
CREATE INDEX "recovery_codes_by_user" ON "recovery_codes" USING btree ("user_id");--> statement-breakpoint
CREATE UNIQUE INDEX "releases_by_version" ON "releases" USING btree ("name","version");--> statement-breakpoint
CREATE INDEX "staff_by_class" ON "staff" USING btree ("class_id");--> statement-breakpoint
CREATE INDEX "staff_by_user" ON "staff" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "studies_by_club" ON "studies" USING btree ("club_id");--> statement-breakpoint
CREATE INDEX "ties_by_other" ON "ties" USING btree ("other_id");--> statement-breakpoint
CREATE INDEX "tournaments_by_club" ON "tournaments" USING btree ("club_id");--> statement-breakpoint
CREATE INDEX "tournaments_by_status" ON "tournaments" USING btree ("status");