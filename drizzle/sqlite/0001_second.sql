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
ALTER TABLE `results` ADD `bot_count` integer;--> statement-breakpoint
ALTER TABLE `results` ADD `played_in` text;--> statement-breakpoint
ALTER TABLE `results` ADD `ending` text;