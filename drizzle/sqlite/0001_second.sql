CREATE TABLE `answer_sheets` (
	`player_id` text NOT NULL,
	`id` text NOT NULL,
	`at` integer NOT NULL,
	`played_in` text NOT NULL,
	`game` text,
	`title` text NOT NULL,
	`asked` integer NOT NULL,
	`answered_right` integer NOT NULL,
	`answers` text NOT NULL,
	PRIMARY KEY(`player_id`, `id`),
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `answer_sheets_by_id` ON `answer_sheets` (`id`);--> statement-breakpoint
CREATE INDEX `answer_sheets_by_time` ON `answer_sheets` (`player_id`,`at`);--> statement-breakpoint
CREATE TABLE `knowledge` (
	`player_id` text NOT NULL,
	`subject` text NOT NULL,
	`known` text NOT NULL,
	PRIMARY KEY(`player_id`, `subject`),
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `sign_outs` (
	`user_id` text NOT NULL,
	`device_id` text NOT NULL,
	`at` integer NOT NULL,
	PRIMARY KEY(`user_id`, `device_id`),
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `sign_outs_by_time` ON `sign_outs` (`at`);--> statement-breakpoint
CREATE TABLE `uploads` (
	`replay_id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`bytes` integer NOT NULL,
	FOREIGN KEY (`replay_id`) REFERENCES `replays`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `uploads_by_user` ON `uploads` (`user_id`);--> statement-breakpoint
ALTER TABLE `players` ADD `age` integer;--> statement-breakpoint
ALTER TABLE `players` ADD `age_given_at` integer;--> statement-breakpoint
ALTER TABLE `replays` ADD `title` text;--> statement-breakpoint
ALTER TABLE `results` ADD `bot_count` integer;--> statement-breakpoint
ALTER TABLE `results` ADD `played_in` text;--> statement-breakpoint
ALTER TABLE `results` ADD `ending` text;