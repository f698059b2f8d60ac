CREATE TABLE `allowed_clubs` (
	`class_id` text NOT NULL,
	`club_id` text NOT NULL,
	PRIMARY KEY(`class_id`, `club_id`),
	FOREIGN KEY (`class_id`) REFERENCES `classes`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`club_id`) REFERENCES `clubs`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `analyses` (
	`match_id` text PRIMARY KEY NOT NULL,
	`analysis` text NOT NULL,
	FOREIGN KEY (`match_id`) REFERENCES `matches`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `approvals` (
	`user_id` text PRIMARY KEY NOT NULL,
	`is_given` integer NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `assignments` (
	`id` text PRIMARY KEY NOT NULL,
	`class_id` text,
	`parent_id` text,
	`lent_by` text,
	`title` text NOT NULL,
	`game` text NOT NULL,
	`group_id` text,
	`player_ids` text,
	`opens_at` integer NOT NULL,
	`due_at` integer NOT NULL,
	`time_zone` text NOT NULL,
	`goal` text NOT NULL,
	`tries` integer NOT NULL,
	`counts` text NOT NULL,
	`keys` text NOT NULL,
	`takes_late` integer NOT NULL,
	`repeats_weekly` integer NOT NULL,
	`config` text NOT NULL,
	`rulings` text NOT NULL,
	FOREIGN KEY (`class_id`) REFERENCES `classes`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`parent_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`lent_by`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE set null
);
--> statement-breakpoint
CREATE INDEX `assignments_by_class` ON `assignments` (`class_id`,`due_at`);--> statement-breakpoint
CREATE INDEX `assignments_by_parent` ON `assignments` (`parent_id`);--> statement-breakpoint
CREATE INDEX `assignments_by_lender` ON `assignments` (`lent_by`);--> statement-breakpoint
CREATE TABLE `attempts` (
	`player_id` text NOT NULL,
	`assignment_id` text NOT NULL,
	`number` integer NOT NULL,
	`room_code` text,
	`sheet_id` text,
	`active_at` integer NOT NULL,
	`finished_at` integer,
	`misses_in_row` integer DEFAULT 0 NOT NULL,
	`outcome` text,
	PRIMARY KEY(`player_id`, `assignment_id`, `number`),
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`assignment_id`) REFERENCES `assignments`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `attempts_by_assignment` ON `attempts` (`assignment_id`);--> statement-breakpoint
CREATE INDEX `attempts_by_room` ON `attempts` (`room_code`);--> statement-breakpoint
CREATE TABLE `challenges` (
	`id` text PRIMARY KEY NOT NULL,
	`club_id` text NOT NULL,
	`kind` text NOT NULL,
	`from_id` text NOT NULL,
	`to_id` text,
	`game` text NOT NULL,
	`config` text NOT NULL,
	`variant` text NOT NULL,
	`is_rated` integer NOT NULL,
	`min_rating` integer,
	`max_rating` integer,
	`is_declined` integer DEFAULT false NOT NULL,
	`created_at` integer NOT NULL,
	`expires_at` integer NOT NULL,
	FOREIGN KEY (`club_id`) REFERENCES `clubs`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`from_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`to_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `challenges_by_club` ON `challenges` (`club_id`);--> statement-breakpoint
CREATE INDEX `challenges_by_recipient` ON `challenges` (`to_id`);--> statement-breakpoint
CREATE TABLE `chapters` (
	`id` text PRIMARY KEY NOT NULL,
	`study_id` text NOT NULL,
	`name` text NOT NULL,
	`game` text NOT NULL,
	`version` integer NOT NULL,
	`opening` text NOT NULL,
	`moves` text NOT NULL,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`study_id`) REFERENCES `studies`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `chapters_by_study` ON `chapters` (`study_id`);--> statement-breakpoint
CREATE TABLE `club_leaders` (
	`club_id` text NOT NULL,
	`user_id` text NOT NULL,
	PRIMARY KEY(`club_id`, `user_id`),
	FOREIGN KEY (`club_id`) REFERENCES `clubs`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `club_leaders_by_user` ON `club_leaders` (`user_id`);--> statement-breakpoint
CREATE TABLE `club_log` (
	`id` text PRIMARY KEY NOT NULL,
	`club_id` text NOT NULL,
	`user_id` text,
	`act` text NOT NULL,
	`about_id` text,
	`detail` text NOT NULL,
	`at` integer NOT NULL,
	FOREIGN KEY (`club_id`) REFERENCES `clubs`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE set null
);
--> statement-breakpoint
CREATE INDEX `club_log_by_club` ON `club_log` (`club_id`,`at`);--> statement-breakpoint
CREATE TABLE `club_members` (
	`club_id` text NOT NULL,
	`player_id` text NOT NULL,
	`status` text NOT NULL,
	`is_by_class` integer DEFAULT false NOT NULL,
	`title` text DEFAULT '' NOT NULL,
	`bio` text DEFAULT '' NOT NULL,
	`muted_until` integer DEFAULT 0 NOT NULL,
	`reason` text DEFAULT '' NOT NULL,
	`seen_at` integer DEFAULT 0 NOT NULL,
	PRIMARY KEY(`club_id`, `player_id`),
	FOREIGN KEY (`club_id`) REFERENCES `clubs`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `club_members_by_player` ON `club_members` (`player_id`);--> statement-breakpoint
CREATE TABLE `club_reports` (
	`id` text PRIMARY KEY NOT NULL,
	`club_id` text NOT NULL,
	`by_id` text NOT NULL,
	`about_id` text NOT NULL,
	`reason` text NOT NULL,
	`match_id` text,
	`message_id` text,
	`at` integer NOT NULL,
	FOREIGN KEY (`club_id`) REFERENCES `clubs`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`by_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`about_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `club_reports_by_club` ON `club_reports` (`club_id`);--> statement-breakpoint
CREATE TABLE `clubs` (
	`id` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`description` text NOT NULL,
	`code` text NOT NULL,
	`join_policy` text NOT NULL,
	`hides_ratings` integer NOT NULL,
	`typed_in` text NOT NULL,
	`class_id` text,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`class_id`) REFERENCES `classes`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `clubs_code_unique` ON `clubs` (`code`);--> statement-breakpoint
CREATE UNIQUE INDEX `clubs_class_id_unique` ON `clubs` (`class_id`);--> statement-breakpoint
CREATE TABLE `device_pins` (
	`user_id` text PRIMARY KEY NOT NULL,
	`locked_at` integer,
	`reset_hash` text,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `earnings` (
	`player_id` text NOT NULL,
	`sheet_id` text NOT NULL,
	`at` integer NOT NULL,
	`stars` integer NOT NULL,
	PRIMARY KEY(`player_id`, `sheet_id`),
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `earnings_by_time` ON `earnings` (`player_id`,`at`);--> statement-breakpoint
CREATE TABLE `enrolments` (
	`class_id` text NOT NULL,
	`player_id` text NOT NULL,
	`joined_at` integer NOT NULL,
	PRIMARY KEY(`class_id`, `player_id`),
	FOREIGN KEY (`class_id`) REFERENCES `classes`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `enrolments_by_player` ON `enrolments` (`player_id`);--> statement-breakpoint
CREATE TABLE `entrants` (
	`tournament_id` text NOT NULL,
	`player_id` text NOT NULL,
	`seed` integer NOT NULL,
	`is_late` integer NOT NULL,
	`status` text NOT NULL,
	`is_berserk` integer DEFAULT false NOT NULL,
	`missed_at` integer,
	PRIMARY KEY(`tournament_id`, `player_id`),
	FOREIGN KEY (`tournament_id`) REFERENCES `tournaments`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `entrants_by_player` ON `entrants` (`player_id`);--> statement-breakpoint
CREATE TABLE `game_counts` (
	`game` text NOT NULL,
	`content_hash` text NOT NULL,
	`starts` integer NOT NULL,
	`finishes` integer NOT NULL,
	`since` integer NOT NULL,
	PRIMARY KEY(`game`, `content_hash`)
);
--> statement-breakpoint
CREATE TABLE `game_stars` (
	`user_id` text NOT NULL,
	`game` text NOT NULL,
	`content_hash` text NOT NULL,
	`stars` integer NOT NULL,
	PRIMARY KEY(`user_id`, `game`),
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `game_stars_by_game` ON `game_stars` (`game`);--> statement-breakpoint
CREATE TABLE `library_decks` (
	`deck_id` text PRIMARY KEY NOT NULL,
	`folder` text NOT NULL,
	`revision` integer NOT NULL,
	`words` text NOT NULL,
	FOREIGN KEY (`deck_id`) REFERENCES `decks`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `mark_notes` (
	`player_id` text NOT NULL,
	`column_id` text NOT NULL,
	`due_at` integer,
	`excuse` text,
	PRIMARY KEY(`player_id`, `column_id`),
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `matches` (
	`id` text PRIMARY KEY NOT NULL,
	`club_id` text NOT NULL,
	`tournament_id` text,
	`round` integer NOT NULL,
	`board` integer NOT NULL,
	`first_id` text NOT NULL,
	`second_id` text,
	`game` text NOT NULL,
	`config` text NOT NULL,
	`variant` text NOT NULL,
	`is_rated` integer NOT NULL,
	`lent_by` text,
	`room` text,
	`status` text NOT NULL,
	`berserk` text NOT NULL,
	`daring` text NOT NULL,
	`score` real,
	`ending` text,
	`is_aborted` integer DEFAULT false NOT NULL,
	`replay_id` text,
	`created_at` integer NOT NULL,
	`finished_at` integer,
	FOREIGN KEY (`club_id`) REFERENCES `clubs`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`tournament_id`) REFERENCES `tournaments`(`id`) ON UPDATE no action ON DELETE set null,
	FOREIGN KEY (`lent_by`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE set null
);
--> statement-breakpoint
CREATE UNIQUE INDEX `matches_room_unique` ON `matches` (`room`);--> statement-breakpoint
CREATE INDEX `matches_by_club` ON `matches` (`club_id`,`finished_at`);--> statement-breakpoint
CREATE INDEX `matches_by_tournament` ON `matches` (`tournament_id`);--> statement-breakpoint
CREATE INDEX `matches_by_status` ON `matches` (`status`);--> statement-breakpoint
CREATE INDEX `matches_by_first` ON `matches` (`first_id`);--> statement-breakpoint
CREATE INDEX `matches_by_second` ON `matches` (`second_id`);--> statement-breakpoint
CREATE INDEX `matches_by_replay` ON `matches` (`replay_id`);--> statement-breakpoint
CREATE TABLE `messages` (
	`id` text PRIMARY KEY NOT NULL,
	`club_id` text NOT NULL,
	`place` text NOT NULL,
	`from_id` text,
	`leader_id` text,
	`to_id` text,
	`phrase` text,
	`text` text,
	`is_spectator` integer NOT NULL,
	`is_read` integer DEFAULT false NOT NULL,
	`is_hidden` integer DEFAULT false NOT NULL,
	`at` integer NOT NULL,
	FOREIGN KEY (`club_id`) REFERENCES `clubs`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`from_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`leader_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`to_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `messages_by_place` ON `messages` (`club_id`,`place`,`at`);--> statement-breakpoint
CREATE INDEX `messages_by_club` ON `messages` (`club_id`,`at`);--> statement-breakpoint
CREATE INDEX `messages_by_sender` ON `messages` (`from_id`);--> statement-breakpoint
CREATE INDEX `messages_by_recipient` ON `messages` (`to_id`,`is_read`);--> statement-breakpoint
CREATE TABLE `owner_acts` (
	`id` text PRIMARY KEY NOT NULL,
	`at` integer NOT NULL,
	`by_id` text NOT NULL,
	`about_id` text,
	`what` text NOT NULL
);
--> statement-breakpoint
CREATE INDEX `owner_acts_by_time` ON `owner_acts` (`at`);--> statement-breakpoint
CREATE TABLE `owner_links` (
	`hash` text PRIMARY KEY NOT NULL,
	`expires_at` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `owners` (
	`user_id` text PRIMARY KEY NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `packages` (
	`name` text PRIMARY KEY NOT NULL,
	`uploader_id` text,
	`changed_at` integer NOT NULL,
	`off_reason` text,
	`rollback_to` text,
	`rollback_at` integer,
	FOREIGN KEY (`uploader_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE set null
);
--> statement-breakpoint
CREATE TABLE `pupil_places` (
	`player_id` text PRIMARY KEY NOT NULL,
	`place` text NOT NULL,
	`seen_at` integer NOT NULL,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `purchases` (
	`player_id` text NOT NULL,
	`thing` text NOT NULL,
	`price` integer NOT NULL,
	PRIMARY KEY(`player_id`, `thing`),
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `rating_changes` (
	`match_id` text NOT NULL,
	`player_id` text NOT NULL,
	`game` text NOT NULL,
	`variant` text NOT NULL,
	`before` text NOT NULL,
	`change` real NOT NULL,
	`at` integer NOT NULL,
	PRIMARY KEY(`match_id`, `player_id`),
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `rating_changes_by_player` ON `rating_changes` (`player_id`,`at`);--> statement-breakpoint
CREATE TABLE `ratings` (
	`player_id` text NOT NULL,
	`game` text NOT NULL,
	`variant` text NOT NULL,
	`rating` real NOT NULL,
	`deviation` real NOT NULL,
	`volatility` real NOT NULL,
	`games` integer NOT NULL,
	PRIMARY KEY(`player_id`, `game`, `variant`),
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `recovery_codes` (
	`hash` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`made_at` integer NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `recovery_codes_by_user` ON `recovery_codes` (`user_id`);--> statement-breakpoint
CREATE TABLE `release_files` (
	`content_hash` text NOT NULL,
	`path` text NOT NULL,
	`base64` text NOT NULL,
	PRIMARY KEY(`content_hash`, `path`),
	FOREIGN KEY (`content_hash`) REFERENCES `releases`(`content_hash`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `releases` (
	`content_hash` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`version` text NOT NULL,
	`release` text NOT NULL,
	`bytes` integer NOT NULL,
	`status` text NOT NULL,
	`status_at` integer NOT NULL,
	`reason` text,
	`report` text,
	`deprecated_at` integer,
	FOREIGN KEY (`name`) REFERENCES `packages`(`name`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `releases_by_version` ON `releases` (`name`,`version`);--> statement-breakpoint
CREATE TABLE `staff` (
	`id` text PRIMARY KEY NOT NULL,
	`class_id` text NOT NULL,
	`user_id` text,
	`token` text NOT NULL,
	`name` text NOT NULL,
	`role` text NOT NULL,
	`expires_at` integer,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`class_id`) REFERENCES `classes`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `staff_token_unique` ON `staff` (`token`);--> statement-breakpoint
CREATE INDEX `staff_by_class` ON `staff` (`class_id`);--> statement-breakpoint
CREATE INDEX `staff_by_user` ON `staff` (`user_id`);--> statement-breakpoint
CREATE TABLE `studies` (
	`id` text PRIMARY KEY NOT NULL,
	`club_id` text NOT NULL,
	`owner_id` text,
	`name` text NOT NULL,
	`is_open` integer NOT NULL,
	`contributors` text NOT NULL,
	`presented` text,
	`revision` integer DEFAULT 0 NOT NULL,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`club_id`) REFERENCES `clubs`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`owner_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `studies_by_club` ON `studies` (`club_id`);--> statement-breakpoint
CREATE TABLE `ties` (
	`player_id` text NOT NULL,
	`other_id` text NOT NULL,
	`tie` text NOT NULL,
	PRIMARY KEY(`player_id`, `other_id`),
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`other_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `ties_by_other` ON `ties` (`other_id`);--> statement-breakpoint
CREATE TABLE `tournaments` (
	`id` text PRIMARY KEY NOT NULL,
	`club_id` text NOT NULL,
	`name` text NOT NULL,
	`format` text NOT NULL,
	`game` text NOT NULL,
	`config` text NOT NULL,
	`variant` text NOT NULL,
	`is_rated` integer NOT NULL,
	`lent_by` text,
	`rounds` integer,
	`minutes` real,
	`rest_seconds` integer NOT NULL,
	`allows_berserk` integer NOT NULL,
	`status` text NOT NULL,
	`round` integer DEFAULT 0 NOT NULL,
	`revision` integer DEFAULT 0 NOT NULL,
	`next_round_at` integer,
	`ends_at` integer,
	`kept_at` integer DEFAULT 0 NOT NULL,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`club_id`) REFERENCES `clubs`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`lent_by`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE set null
);
--> statement-breakpoint
CREATE INDEX `tournaments_by_club` ON `tournaments` (`club_id`);--> statement-breakpoint
CREATE INDEX `tournaments_by_status` ON `tournaments` (`status`);--> statement-breakpoint
ALTER TABLE `answer_sheets` ADD `class_id` text;--> statement-breakpoint
ALTER TABLE `classes` ADD `archived_at` integer;--> statement-breakpoint
ALTER TABLE `classes` ADD `time_zone` text;--> statement-breakpoint
ALTER TABLE `classes` ADD `groups` text;--> statement-breakpoint
ALTER TABLE `classes` ADD `closes_games` integer;--> statement-breakpoint
ALTER TABLE `classes` ADD `last_game` text;--> statement-breakpoint
ALTER TABLE `classes` ADD `called_at` integer;--> statement-breakpoint
ALTER TABLE `classes` ADD `closes_wardrobe` integer;--> statement-breakpoint
ALTER TABLE `classes` ADD `weekly_goal` integer;--> statement-breakpoint
ALTER TABLE `knowledge` ADD `retired` text;--> statement-breakpoint
ALTER TABLE `players` ADD `language` text;--> statement-breakpoint
ALTER TABLE `players` ADD `wears` text;--> statement-breakpoint
ALTER TABLE `pupils` ADD `joined_at` integer;--> statement-breakpoint
ALTER TABLE `results` ADD `opponent_id` text;