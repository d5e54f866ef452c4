CREATE TABLE `consolidations` (
	`key` text PRIMARY KEY NOT NULL,
	`base` text NOT NULL,
	`facts` blob NOT NULL
);
--> statement-breakpoint
CREATE INDEX `consolidations_base` ON `consolidations` (`base`);--> statement-breakpoint
CREATE TABLE `open_items` (
	`summary` text NOT NULL,
	`document` text NOT NULL,
	`wording` text,
	`weight` real NOT NULL,
	`item` text NOT NULL,
	FOREIGN KEY (`summary`) REFERENCES `summaries`(`key`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `open_items_summary` ON `open_items` (`summary`);--> statement-breakpoint
CREATE INDEX `open_items_document` ON `open_items` (`document`);--> statement-breakpoint
CREATE TABLE `summaries` (
	`key` text PRIMARY KEY NOT NULL,
	`build` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `summary_names` (
	`summary` text NOT NULL,
	`name` text NOT NULL,
	`role` text NOT NULL,
	FOREIGN KEY (`summary`) REFERENCES `summaries`(`key`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `summary_names_name` ON `summary_names` (`name`);--> statement-breakpoint
CREATE INDEX `summary_names_summary` ON `summary_names` (`summary`);--> statement-breakpoint
CREATE TABLE `summary_terms` (
	`summary` text NOT NULL,
	`valid_from` text NOT NULL,
	`valid_to` text NOT NULL,
	`codes` text,
	`content` blob NOT NULL,
	FOREIGN KEY (`summary`) REFERENCES `summaries`(`key`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `summary_terms_days` ON `summary_terms` (`valid_to`,`valid_from`,`codes`);--> statement-breakpoint
CREATE INDEX `summary_terms_summary` ON `summary_terms` (`summary`);--> statement-breakpoint
CREATE TABLE `events` (
	`sequence` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`document` text NOT NULL,
	`action` text NOT NULL,
	`reason` text,
	`done_by` text,
	`done_at` text NOT NULL
);
--> statement-breakpoint
CREATE INDEX `events_document` ON `events` (`document`);--> statement-breakpoint
CREATE TABLE `extractions` (
	`document` text PRIMARY KEY NOT NULL,
	`facts` blob NOT NULL
);
--> statement-breakpoint
CREATE TABLE `withdrawals` (
	`sequence` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`document` text NOT NULL,
	`sha256` text NOT NULL,
	`content` blob NOT NULL
);
--> statement-breakpoint
ALTER TABLE `amendments` ADD `point` text;--> statement-breakpoint
ALTER TABLE `amendments` ADD `days` text;--> statement-breakpoint
ALTER TABLE `corrections` ADD `in_amended_text` integer;--> statement-breakpoint
ALTER TABLE `documents` ADD `sentences_read` integer;--> statement-breakpoint
ALTER TABLE `documents` ADD `sentences_total` integer;--> statement-breakpoint
ALTER TABLE `documents` ADD `approved_by` text;--> statement-breakpoint
ALTER TABLE `documents` ADD `approved_at` text;--> statement-breakpoint
ALTER TABLE `findings` ADD `unworded` text;--> statement-breakpoint
ALTER TABLE `findings` ADD `reach` text;--> statement-breakpoint
ALTER TABLE `findings` ADD `sentence` text;--> statement-breakpoint
ALTER TABLE `findings` ADD `wording` text;--> statement-breakpoint
CREATE INDEX `findings_wording` ON `findings` (`wording`);--> statement-breakpoint
DROP TRIGGER `corrections_no_update`;--> statement-breakpoint
CREATE TRIGGER `corrections_no_update` BEFORE UPDATE OF `sequence`, `action`, `list`, `place`, `quote`, `fields`, `reason`, `corrected_by`, `corrected_at`, `in_amended_text` ON `corrections` BEGIN SELECT RAISE(ABORT, 'corrections are append-only'); END;--> statement-breakpoint
CREATE TRIGGER `events_no_update` BEFORE UPDATE OF `sequence`, `action`, `reason`, `done_by`, `done_at` ON `events` BEGIN SELECT RAISE(ABORT, 'events are append-only'); END;--> statement-breakpoint
CREATE TRIGGER `events_no_delete` BEFORE DELETE ON `events` BEGIN SELECT RAISE(ABORT, 'events are append-only'); END;
