import type { Messages } from "../../../base/message.ts";
import type { Catalogue } from "../catalogue.ts";
import { interleaved } from "../catalogue.ts";
import { amend } from "./amend.ts";
import { audit } from "./audit.ts";
import { billing } from "./billing.ts";
import { checks } from "./checks.ts";
import { cli } from "./cli.ts";
import { columns } from "./columns.ts";
import { MEASURE_NAMES, RELATIONS, SITUATION_NAMES } from "./composed.ts";
import { corrections } from "./corrections.ts";
import { desk } from "./desk.ts";
import { diff } from "./diff.ts";
import { exporting } from "./exporting.ts";
import { extraction } from "./extraction.ts";
import * as format from "./format.ts";
import { ingest } from "./ingest.ts";
import { labels } from "./labels.ts";
import { law } from "./law.ts";
import { market } from "./market.ts";
import { meter } from "./meter.ts";
import { page } from "./page.ts";
import { rating } from "./rating.ts";
import { reading } from "./reading.ts";
import { review } from "./review.ts";
import { rule } from "./rules.ts";
import { store } from "./store.ts";
import { terms } from "./terms.ts";
import { timeline } from "./timeline.ts";
import { typing } from "./typing.ts";

const messages: Catalogue<Messages> = {
  verbatim: ({ text }) => text,
  formula: ({ signs, terms }) => interleaved(signs, terms),
  "first-few": ({ items, more }) => `${items.join("; ")}${more > 0 ? `; and ${more} more` : ""}`,
  ...extraction,
  ...reading,
  ...store,
  ...checks,
  ...audit,
  ...amend,
  ...timeline,
  ...diff,
  ...corrections,
  ...review,
  ...ingest,
  ...exporting,
  ...law,
  ...rating,
  ...meter,
  ...billing,
  ...market,
  ...typing,
};

const { count: _count, ...shared } = format;

export const english = {
  ...shared,
  MEASURE_NAMES,
  RELATIONS,
  SITUATION_NAMES,
  rule,
  messages,
  columns,
  labels,
  cli,
  desk,
  terms,
  page,
};
