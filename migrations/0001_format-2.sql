CREATE TABLE `consolidations` (
	`key` text PRIMARY KEY NOT NULL,
	`base` text NOT NULL,
	`facts` blob NOT NULL
);
--> statement-breakpoint
CREATE INDEX `consolidations_base` ON `consolidations` (`base`);--> statement-breakpoint
ALTER TABLE `amendments` ADD `point` text;--> statement-breakpoint
ALTER TABLE `amendments` ADD `days` text;--> statement-breakpoint
ALTER TABLE `documents` ADD `sentences_read` integer;--> statement-breakpoint
ALTER TABLE `documents` ADD `sentences_total` integer;--> statement-breakpoint
ALTER TABLE `findings` ADD `unworded` text;--> statement-breakpoint
ALTER TABLE `findings` ADD `reach` text;--> statement-breakpoint
ALTER TABLE `findings` ADD `sentence` text;--> statement-breakpoint
ALTER TABLE `findings` ADD `wording` text;--> statement-breakpoint
CREATE INDEX `findings_wording` ON `findings` (`wording`);