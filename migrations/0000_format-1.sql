CREATE TABLE `amendments` (
	`document` text NOT NULL,
	`position` integer NOT NULL,
	`action` text NOT NULL,
	`clauses` text NOT NULL,
	`tariffs` text NOT NULL,
	`table_number` integer,
	`narrowed_to` text,
	`old_words` text,
	`new_words` text,
	`blocks` text,
	`source` text NOT NULL,
	`needs_review` integer NOT NULL,
	`review` text,
	PRIMARY KEY(`document`, `position`),
	FOREIGN KEY (`document`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `break_evens` (
	`document` text NOT NULL,
	`position` integer NOT NULL,
	`tariffs` text NOT NULL,
	`breakers` text NOT NULL,
	`kwh` text NOT NULL,
	`per_ampere` integer NOT NULL,
	`currency` text,
	`source` text NOT NULL,
	`needs_review` integer NOT NULL,
	`review` text,
	PRIMARY KEY(`document`, `position`),
	FOREIGN KEY (`document`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `capacitors` (
	`document` text NOT NULL,
	`position` integer NOT NULL,
	`core` text NOT NULL,
	`min_kva` real NOT NULL,
	`max_kva` real NOT NULL,
	`kvar` text NOT NULL,
	`former_kvar` text,
	`min_amps` real NOT NULL,
	`max_amps` real NOT NULL,
	`source` text NOT NULL,
	`needs_review` integer NOT NULL,
	`review` text,
	PRIMARY KEY(`document`, `position`),
	FOREIGN KEY (`document`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `comparisons` (
	`document` text NOT NULL,
	`position` integer NOT NULL,
	`tariffs` text NOT NULL,
	`component` text,
	`unit` text,
	`band` text,
	`breakers` text NOT NULL,
	`variant` text,
	`reservation_months` integer,
	`consumption` text,
	`reference` text,
	`voltage` text,
	`label` text NOT NULL,
	`value_before` text NOT NULL,
	`value_after` text NOT NULL,
	`difference` text,
	`percent` text,
	`before_year` integer,
	`after_year` integer,
	`before_source` text NOT NULL,
	`source` text NOT NULL,
	`needs_review` integer NOT NULL,
	`review` text,
	PRIMARY KEY(`document`, `position`),
	FOREIGN KEY (`document`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `corrections` (
	`sequence` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`document` text NOT NULL,
	`action` text NOT NULL,
	`list` text NOT NULL,
	`place` text NOT NULL,
	`quote` text NOT NULL,
	`fields` text NOT NULL,
	`reason` text NOT NULL,
	`corrected_by` text,
	`corrected_at` text NOT NULL
);
--> statement-breakpoint
CREATE INDEX `corrections_document` ON `corrections` (`document`);--> statement-breakpoint
CREATE TABLE `documents` (
	`key` integer PRIMARY KEY NOT NULL,
	`id` text NOT NULL,
	`kind` text NOT NULL,
	`number` text,
	`file_number` text,
	`issued_on` text,
	`activity` text NOT NULL,
	`entity_name` text,
	`ico` text,
	`address` text,
	`site` text,
	`valid_from` text,
	`valid_to` text,
	`valid_from_basis` text,
	`valid_to_basis` text,
	`figures_read` integer NOT NULL,
	`figures_total` integer NOT NULL,
	`open_findings` integer NOT NULL,
	`file_name` text NOT NULL,
	`format` text NOT NULL,
	`sha256` text NOT NULL,
	`evidence` text NOT NULL,
	FOREIGN KEY (`sha256`) REFERENCES `originals`(`sha256`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `documents_id_unique` ON `documents` (`id`);--> statement-breakpoint
CREATE INDEX `documents_ico` ON `documents` (`ico`);--> statement-breakpoint
CREATE INDEX `documents_sha256` ON `documents` (`sha256`);--> statement-breakpoint
CREATE INDEX `documents_name` ON `documents` (`entity_name`,`valid_from`);--> statement-breakpoint
CREATE TABLE `findings` (
	`document` text NOT NULL,
	`position` integer NOT NULL,
	`code` text NOT NULL,
	`severity` text NOT NULL,
	`message` text NOT NULL,
	`source` text,
	`related` text NOT NULL,
	`arithmetic` text,
	`tariffs` text NOT NULL,
	PRIMARY KEY(`document`, `position`),
	FOREIGN KEY (`document`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `originals` (
	`sha256` text PRIMARY KEY NOT NULL,
	`bytes` blob NOT NULL,
	`blocks` blob NOT NULL
);
--> statement-breakpoint
CREATE TABLE `power_factor_bands` (
	`document` text NOT NULL,
	`position` integer NOT NULL,
	`tg_from` text NOT NULL,
	`tg_to` text,
	`cos_phi` text,
	`surcharge_percent` text NOT NULL,
	`source` text NOT NULL,
	`needs_review` integer NOT NULL,
	`review` text,
	PRIMARY KEY(`document`, `position`),
	FOREIGN KEY (`document`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `prices` (
	`document` text NOT NULL,
	`position` integer NOT NULL,
	`tariffs` text NOT NULL,
	`component` text,
	`unit` text,
	`band` text,
	`breakers` text NOT NULL,
	`variant` text,
	`reservation_months` integer,
	`consumption` text,
	`reference` text,
	`value` text NOT NULL,
	`with_vat` text,
	`with_vat_source` text,
	`valid_from` text,
	`valid_to` text,
	`repeats` text NOT NULL,
	`source` text NOT NULL,
	`needs_review` integer NOT NULL,
	`review` text,
	PRIMARY KEY(`document`, `position`),
	FOREIGN KEY (`document`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `relations` (
	`document` text NOT NULL,
	`position` integer NOT NULL,
	`type` text NOT NULL,
	`number` text NOT NULL,
	`issued_on` text,
	`effective_on` text,
	`source` text NOT NULL,
	`needs_review` integer NOT NULL,
	`review` text,
	PRIMARY KEY(`document`, `position`),
	FOREIGN KEY (`document`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `relations_number` ON `relations` (`number`);--> statement-breakpoint
CREATE TABLE `rules` (
	`document` text NOT NULL,
	`position` integer NOT NULL,
	`kind` text NOT NULL,
	`content` text NOT NULL,
	`customer` text,
	`tariffs` text NOT NULL,
	`source` text NOT NULL,
	`needs_review` integer NOT NULL,
	`review` text,
	PRIMARY KEY(`document`, `position`),
	FOREIGN KEY (`document`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `tariffs` (
	`document` text NOT NULL,
	`position` integer NOT NULL,
	`code` text NOT NULL,
	`name` text,
	`customer` text,
	`voltage` text,
	`conditions` text NOT NULL,
	`source` text NOT NULL,
	`needs_review` integer NOT NULL,
	`review` text,
	PRIMARY KEY(`document`, `position`),
	FOREIGN KEY (`document`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `transformer_losses` (
	`document` text NOT NULL,
	`position` integer NOT NULL,
	`rating_kva` real NOT NULL,
	`core` text NOT NULL,
	`voltages_kv` text NOT NULL,
	`kvarh` text NOT NULL,
	`hours_per_day` integer NOT NULL,
	`source` text NOT NULL,
	`needs_review` integer NOT NULL,
	`review` text,
	PRIMARY KEY(`document`, `position`),
	FOREIGN KEY (`document`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE VIRTUAL TABLE `document_text` USING fts5(`heading`, `body`, content='', contentless_delete=1, tokenize='unicode61 remove_diacritics 2');
--> statement-breakpoint
CREATE TRIGGER `corrections_no_update` BEFORE UPDATE ON `corrections` BEGIN SELECT RAISE(ABORT, 'corrections are append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `corrections_no_delete` BEFORE DELETE ON `corrections` BEGIN SELECT RAISE(ABORT, 'corrections are append-only'); END;
--> statement-breakpoint
CREATE VIEW `v_decisions` AS
SELECT id, kind, number, file_number, issued_on, activity, entity_name, ico, address, site, valid_from, valid_to,
  figures_read, figures_total, open_findings, file_name, sha256
FROM documents;
--> statement-breakpoint
CREATE VIEW `v_prices` AS
SELECT d.id AS decision, d.entity_name, d.ico, d.activity, t.value AS tariff, p.component, p.value, p.unit, p.with_vat,
  p.band, p.breakers, p.variant, p.reservation_months, p.consumption, p.reference,
  coalesce(p.valid_from, d.valid_from) AS valid_from, coalesce(p.valid_to, d.valid_to) AS valid_to,
  p.needs_review, p.review ->> 'action' AS review, p.review ->> '$.printed.value' AS printed_value,
  p.source ->> 'clause' AS clause, p.source ->> 'line' AS line, p.source ->> 'page' AS page, p.source ->> 'quote' AS quote
FROM prices p JOIN documents d ON d.id = p.document LEFT JOIN json_each(p.tariffs) t;
--> statement-breakpoint
CREATE VIEW `v_relations` AS
SELECT r.document AS decision, r.type, r.number, r.issued_on, EXISTS (SELECT 1 FROM documents d WHERE d.id = r.number) AS is_stored
FROM relations r;
--> statement-breakpoint
CREATE VIEW `v_findings` AS
SELECT document AS decision, code, severity, message,
  source ->> 'clause' AS clause, source ->> 'line' AS line, source ->> 'page' AS page, source ->> 'quote' AS quote
FROM findings;
