import { passagesOf } from "../../base/document.ts";
import { fold } from "../../base/fold.ts";
import { pattern } from "../../base/pattern.ts";
import { contains, cutAt, overlap, type Period } from "../../base/period.ts";
import type { Rule } from "../../schemas/rule.ts";
import type { Terms } from "../../schemas/terms.ts";
import { DECREE_RULES } from "../law/decrees.ts";

import type { Timeline } from "../timeline/timeline.ts";

const OF_LOCAL_GRID = pattern(/miestn[a-z]+ distribucn|\bmds\b/, {
  finds: ["do miestnej distribucnej sustavy"],
  skips: ["odberne miesto"],
});
const OF_VVN = pattern(/\bvvn\b|regionaln[a-z]+ distribucn/, { finds: ["na urovni vvn"], skips: ["na urovni vn"] });
const OPENING_BLOCKS = 16;

const regional = new WeakMap<Timeline, boolean>();

/** A regional operator's decision does not open with a local grid, takes over nobody's prices, and reaches VVN. */
function isRegional(timeline: Timeline): boolean {
  const known =
    regional.get(timeline) ??
    timeline.chain.members.slice(0, 1).some((member) => {
      if (member.kind !== "decision" || member.relations.some(({ type }) => type === "upstream")) return false;
      const texts = timeline.documentOf(member).blocks.map((block) =>
        fold(
          passagesOf(block)
            .map(({ text }) => text)
            .join(" "),
        ),
      );
      return (
        !texts.slice(0, OPENING_BLOCKS).some((text) => OF_LOCAL_GRID.test(text)) &&
        texts.some((text) => OF_VVN.test(text))
      );
    });
  regional.set(timeline, known);
  return known;
}

const isAbout = (own: Rule, rule: Rule): boolean =>
  own.kind === rule.kind && (own.kind !== "exemption" || own.who === "vulnerable");

/** Adds the decree's rules on the matters that the decision does not settle itself. */
export function withDecreeRules(terms: Terms[], period: Period, timeline: () => Timeline): Terms[] {
  return terms.flatMap((each) => {
    const silent = DECREE_RULES.filter(
      (stated) => overlap(stated, period) && !each.rules.some((own) => isAbout(own, stated.rule)),
    );
    if (each.activity !== "distribution" || silent.length === 0) return each;
    if (!each.rules.some(({ kind }) => kind === "adopted-tariffs") && !isRegional(timeline())) return each;
    return cutAt(
      each.period,
      silent.map(({ from }) => from),
    ).map((piece) => ({
      ...each,
      period: piece,
      rules: [...each.rules, ...silent.filter((stated) => contains(stated, piece.from)).map(({ rule }) => rule)],
    }));
  });
}
