CREATE TABLE `accounts` (
	`user_id` text PRIMARY KEY NOT NULL,
	`provider` text NOT NULL,
	`subject` text NOT NULL,
	`name` text NOT NULL,
	`password_hash` text,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `accounts_by_subject` ON `accounts` (`provider`,`subject`);--> statement-breakpoint
CREATE TABLE `attendance` (
	`room_id` text NOT NULL,
	`server_id` text NOT NULL,
	`members` text NOT NULL,
	PRIMARY KEY(`room_id`, `server_id`),
	FOREIGN KEY (`server_id`) REFERENCES `servers`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `classes` (
	`id` text PRIMARY KEY NOT NULL,
	`teacher_id` text NOT NULL,
	`name` text NOT NULL,
	`code` text NOT NULL,
	`quick_swap` integer NOT NULL,
	`room_code` text,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`teacher_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`room_code`) REFERENCES `rooms`(`code`) ON UPDATE no action ON DELETE set null
);
--> statement-breakpoint
CREATE UNIQUE INDEX `classes_code_unique` ON `classes` (`code`);--> statement-breakpoint
CREATE INDEX `classes_by_teacher` ON `classes` (`teacher_id`);--> statement-breakpoint
CREATE INDEX `classes_by_room` ON `classes` (`room_code`);--> statement-breakpoint
CREATE TABLE `deck_pictures` (
	`id` text NOT NULL,
	`deck_id` text NOT NULL,
	`unused_since` integer,
	`bytes` integer NOT NULL,
	`type` text NOT NULL,
	`base64` text NOT NULL,
	PRIMARY KEY(`id`, `deck_id`),
	FOREIGN KEY (`deck_id`) REFERENCES `decks`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `pictures_by_deck` ON `deck_pictures` (`deck_id`);--> statement-breakpoint
CREATE TABLE `decks` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`title` text NOT NULL,
	`updated_at` integer NOT NULL,
	`revision` integer DEFAULT 0 NOT NULL,
	`share_token` text,
	`playable` integer DEFAULT 0 NOT NULL,
	`bytes` integer DEFAULT 0 NOT NULL,
	`items` text NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `decks_by_user` ON `decks` (`user_id`);--> statement-breakpoint
CREATE UNIQUE INDEX `decks_by_share_token` ON `decks` (`share_token`);--> statement-breakpoint
CREATE TABLE `entries` (
	`session_id` text NOT NULL,
	`revision` integer NOT NULL,
	`move_key` text,
	`entry` text NOT NULL,
	PRIMARY KEY(`session_id`, `revision`),
	FOREIGN KEY (`session_id`) REFERENCES `sessions`(`id`) ON UPDATE no action ON DELETE cascade
) WITHOUT ROWID;
--> statement-breakpoint
CREATE TABLE `facts` (
	`name` text PRIMARY KEY NOT NULL,
	`value` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `game_notes` (
	`player_id` text NOT NULL,
	`game` text NOT NULL,
	`notes` text NOT NULL,
	PRIMARY KEY(`player_id`, `game`),
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `learner_presence` (
	`player_id` text PRIMARY KEY NOT NULL,
	`seen_at` integer NOT NULL,
	`beads` text,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `learners` (
	`player_id` text PRIMARY KEY NOT NULL,
	`learner` text NOT NULL,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `players` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`name` text NOT NULL,
	`avatar` text NOT NULL,
	`color` text NOT NULL,
	`active` integer NOT NULL,
	`needs` text NOT NULL,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `players_by_user` ON `players` (`user_id`);--> statement-breakpoint
CREATE TABLE `practice_breaks` (
	`id` text PRIMARY KEY NOT NULL,
	`player_id` text NOT NULL,
	`started_at` integer NOT NULL,
	`record` text NOT NULL,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `practice_breaks_by_player` ON `practice_breaks` (`player_id`,`started_at`);--> statement-breakpoint
CREATE TABLE `practice_sessions` (
	`id` text PRIMARY KEY NOT NULL,
	`player_id` text NOT NULL,
	`started_at` integer NOT NULL,
	`record` text NOT NULL,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `practice_sessions_by_player` ON `practice_sessions` (`player_id`,`started_at`);--> statement-breakpoint
CREATE TABLE `pupils` (
	`player_id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`class_id` text NOT NULL,
	`card` text NOT NULL,
	`pictures` text NOT NULL,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`class_id`) REFERENCES `classes`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `pupils_user_id_unique` ON `pupils` (`user_id`);--> statement-breakpoint
CREATE UNIQUE INDEX `pupils_card_unique` ON `pupils` (`card`);--> statement-breakpoint
CREATE INDEX `pupils_by_class` ON `pupils` (`class_id`);--> statement-breakpoint
CREATE TABLE `replays` (
	`id` text PRIMARY KEY NOT NULL,
	`game` text NOT NULL,
	`version` integer NOT NULL,
	`finished_at` integer NOT NULL,
	`only_for` text,
	`player_ids` text NOT NULL,
	`entries` text NOT NULL,
	FOREIGN KEY (`only_for`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `replays_by_host` ON `replays` (`only_for`,`finished_at`);--> statement-breakpoint
CREATE TABLE `results` (
	`player_id` text NOT NULL,
	`seed` text NOT NULL,
	`game` text NOT NULL,
	`finished_at` integer NOT NULL,
	`outcome` text NOT NULL,
	`score` real,
	`accuracy` real,
	`duration` integer NOT NULL,
	`player_count` integer NOT NULL,
	`unrated` integer NOT NULL,
	PRIMARY KEY(`player_id`, `seed`),
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `results_by_time` ON `results` (`player_id`,`game`,`finished_at`);--> statement-breakpoint
CREATE TABLE `room_users` (
	`user_id` text NOT NULL,
	`room_id` text NOT NULL,
	PRIMARY KEY(`user_id`, `room_id`),
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`room_id`) REFERENCES `rooms`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `room_users_by_room` ON `room_users` (`room_id`);--> statement-breakpoint
CREATE TABLE `rooms` (
	`id` text PRIMARY KEY NOT NULL,
	`code` text NOT NULL,
	`revision` integer NOT NULL,
	`room` text NOT NULL,
	`last_active_at` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `rooms_code_unique` ON `rooms` (`code`);--> statement-breakpoint
CREATE INDEX `rooms_by_activity` ON `rooms` (`last_active_at`);--> statement-breakpoint
CREATE TABLE `servers` (
	`id` text PRIMARY KEY NOT NULL,
	`seen_at` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `sessions` (
	`id` text PRIMARY KEY NOT NULL,
	`room_id` text NOT NULL,
	`game` text NOT NULL,
	`version` integer NOT NULL,
	`snapshot` text NOT NULL,
	`clock` integer NOT NULL,
	`clock_revision` integer NOT NULL,
	FOREIGN KEY (`room_id`) REFERENCES `rooms`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `sessions_by_room` ON `sessions` (`room_id`,`game`);--> statement-breakpoint
CREATE TABLE `switches` (
	`name` text PRIMARY KEY NOT NULL,
	`is_on` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `totals` (
	`player_id` text NOT NULL,
	`game` text NOT NULL,
	`played` integer NOT NULL,
	`won` integer NOT NULL,
	`lost` integer NOT NULL,
	`drawn` integer NOT NULL,
	`best_time` integer,
	`best_score` real,
	`score_label` text,
	`accuracy_sum` real NOT NULL,
	`accuracy_count` integer NOT NULL,
	PRIMARY KEY(`player_id`, `game`),
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `users` (
	`id` text PRIMARY KEY NOT NULL,
	`created_at` integer NOT NULL,
	`signed_out_at` integer DEFAULT 0 NOT NULL,
	`merging_into` text
);
--> statement-breakpoint
CREATE INDEX `users_by_sign_out` ON `users` (`signed_out_at`);--> statement-breakpoint
CREATE INDEX `users_by_merge` ON `users` (`merging_into`);--> statement-breakpoint
CREATE TABLE `worksheet_links` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`settings` text NOT NULL,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `worksheet_links_by_user` ON `worksheet_links` (`user_id`);