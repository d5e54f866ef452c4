import { flatMapped } from "../base/mapped.ts";
import type { Message } from "../base/message.ts";
import { message } from "../base/message.ts";
import type { Decision } from "../schemas/decision.ts";
import { type Figure, figuresInProse } from "./figures.ts";
import { finding } from "./finding.ts";
import type { Reading } from "./reading.ts";
import { sentencesOf } from "./slovak/sentences.ts";
import type { Grid } from "./tables/grid.ts";

function defaultReason({ value, passage, start }: Figure): Message {
  if (value !== null) return message("unclaimed");
  if (/^\p{L}{3}/u.test(passage.text.slice(start, start + 3))) return message("in-words");
  return passage.text[start] === "█" ? message("redacted") : message("garbled");
}

/** Reports every figure of the operative part that no fact has claimed, and counts them all. */
export function accountForFigures(reading: Reading, grids: Grid[]): Decision["figures"] {
  const figures = [
    ...reading.paragraphsOf("operative").flatMap(figuresInProse),
    ...flatMapped(grids, (grid) => flatMapped(grid.entries, (entry) => entry.figures)),
  ];
  const unread = figures.filter((figure) => !reading.ledger.isClaimed(figure));
  unread.sort((a, b) => Number.parseInt(a.passage.id, 10) - Number.parseInt(b.passage.id, 10));
  for (const figure of unread) {
    const { passage, start, unitEnd } = figure;
    const { reason, tariffs } = reading.ledger.whyUnread(figure) ?? { reason: defaultReason(figure), tariffs: [] };
    const sentence = sentencesOf(passage.text.slice(0, unitEnd + 400)).find(({ end }) => end > start);
    const printed = passage.text.slice(start, figure.isPercent ? unitEnd + 2 : unitEnd).trim();
    const said = message("unread-value", { printed, reason: figure.value === null ? defaultReason(figure) : reason });
    const source = reading.source(figure, sentence && { start: Math.min(start, sentence.start), end: sentence.end });
    const isAside = reason.says === "set-aside" || (reading.isPriceList && reason.says === "outside-validity");
    reading.findings.push(
      isAside
        ? finding("unbilled-figure", "info", said, source)
        : finding("unread-value", "warning", said, source, { tariffs }),
    );
  }
  // What a list only prints beside its prices is neither read nor missed.
  const aside = reading.findings.filter(({ code }) => code === "unbilled-figure").length;
  return { read: figures.length - unread.length, total: figures.length - aside };
}
