import { Exact } from "../../base/exact.ts";
import { formula, message, verbatim } from "../../base/message.ts";
import { serves } from "../../base/select.ts";
import type { Claim } from "../../extractors/claims.ts";
import { claimsIn } from "../../extractors/claims.ts";
import { finding } from "../../extractors/finding.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Finding } from "../../schemas/finding.ts";
import type { Terms } from "../../schemas/terms.ts";
import { agrees, comparedIn, printed } from "../checks/agreement.ts";
import type { PriceChange } from "../checks/changes.ts";
import { priceChanges } from "../checks/changes.ts";
import type { Timeline } from "../timeline/timeline.ts";

// What an amendment's reasoning says of its prices, against what its points did to them.

const isAbout = ({ components, tariffs }: Claim, { component, tariff }: PriceChange): boolean =>
  (components.length === 0 || components.includes(component)) &&
  (tariffs.length === 0 || !tariff || tariffs.includes(tariff));

function bearsOut({ direction, from, to, percent }: Claim, { before, after, percent: own }: PriceChange): boolean {
  if (!before || !after) return false;
  const isNear = (said: string | null, real: string | null): boolean =>
    said === null ||
    new Exact(real ?? 0)
      .abs()
      .minus(said)
      .abs()
      .lte(new Exact(10).pow(-(said.split(".")[1]?.length ?? 0)));
  const way = new Exact(after.value).gt(before.value) ? "up" : "down";
  return (
    (direction === null || direction === way) &&
    isNear(from, before.value) &&
    isNear(to, after.value) &&
    isNear(percent, own)
  );
}

function onClaim(claim: Claim, changes: PriceChange[], terms: Terms, id: string): Finding[] {
  const { components, tariffs, direction, from, to, source } = claim;
  const isPriced = terms.prices.some(
    (price) =>
      (components.length === 0 || components.includes(price.component)) &&
      (tariffs.length === 0 || tariffs.some((code) => serves(price, code))),
  );
  const own = changes.filter((change) => isAbout(claim, change));
  // A figure that no price has, on either side, is about something else.
  const namesPrice =
    components.length + tariffs.length > 0 ||
    own.some(({ before, after }) =>
      [before?.value, after?.value].some(
        (value) => value && [from, to].some((said) => said && new Exact(said).eq(value)),
      ),
    );
  if (
    !isPriced ||
    !namesPrice ||
    (direction === "same" ? own.length === 0 : own.some((change) => bearsOut(claim, change)))
  )
    return [];
  const done = own
    .slice(0, 3)
    .map(
      ({ tariff, before, after }) =>
        formula`${verbatim(tariff ? `${tariff}: ` : "")}${before?.value ?? "–"} → ${after?.value ?? "–"}`,
    );
  return [
    finding(
      "reasoning-disagrees",
      "warning",
      message("reasoning-disagrees", { id, quote: verbatim(source.quote.slice(0, 200)), done }),
      { ...source, document: id },
      { related: own.flatMap(({ after }) => after?.source ?? []).slice(0, 3), tariffs },
    ),
  ];
}

/** A table of old and new prices is held against those in force, where the amendment itself prints none to hold it against. */
function onTable({ id, comparisons, prices }: Decision, changes: PriceChange[], terms: Terms): Finding[] {
  const [inForce, own] = [comparedIn(terms), comparedIn({ ...terms, prices })];
  const wrong = comparisons.flatMap((comparison) => {
    const compared = own(comparison).length > 0 ? [] : inForce(comparison);
    const [price] = compared;
    const said = price && { value: comparison.after, unit: comparison.unit ?? price.unit };
    if (!price || !said || compared.some((each) => agrees(each, said))) return [];
    return finding(
      "reasoning-disagrees",
      "error",
      message("reasoning-disagrees", {
        id,
        quote: formula`${verbatim(comparison.label)}: ${printed(said)}`,
        done: [printed(price)],
      }),
      comparison.source,
      { related: [price.source], tariffs: price.tariffs },
    );
  });
  const listed = new Set(comparisons.flatMap(inForce).map(({ source }) => JSON.stringify(source)));
  const unlisted =
    comparisons.length === 0
      ? []
      : changes.filter(({ before, after }) => before && after && !listed.has(JSON.stringify(after.source)));
  return [
    ...wrong,
    ...unlisted.flatMap(({ tariff, component, after }) =>
      after
        ? finding(
            "change-unexplained",
            "info",
            message("change-unexplained", { id, tariff, component, price: printed(after) }),
            after.source,
          )
        : [],
    ),
  ];
}

export function reasoning(timeline: Timeline): Finding[] {
  return timeline.lineages.flatMap(({ base, amendments }) =>
    amendments.flatMap(({ decision }) => {
      const version = timeline.versionAfter(decision);
      const claims = claimsIn(timeline.documentOf(decision));
      if ((!base && version.amendments.length === 1) || claims.length + decision.comparisons.length === 0) return [];
      const [before, after] = [{ ...version, amendments: version.amendments.slice(0, -1) }, version].map((each) =>
        timeline.terms(each),
      ) as [Terms, Terms];
      if (
        before.refusal ||
        after.refusal ||
        (after.missing.some(({ number }) => decision.relations.some((each) => each.number === number)) &&
          before.superseded.length > 0)
      )
        return [];
      const changes = priceChanges(before.prices, after.prices);
      return [
        ...claims.flatMap((claim) => onClaim(claim, changes, after, decision.id)),
        ...onTable(decision, changes, after),
      ];
    }),
  );
}
