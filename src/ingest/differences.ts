import type { Decision } from "../../schemas/decision.ts";
import { factChanges, priceChanges } from "../diff/facts.ts";

const IS_EVIDENCE = /^(?:source|repeats|review|needsReview|blocks|label)$|Source$/;

const withoutEvidence = (facts: object[]): string =>
  facts
    .map((fact) =>
      JSON.stringify(
        Object.entries(fact)
          .filter(([key]) => !IS_EVIDENCE.test(key))
          .map(([key, value]) => [key, key === "tariffs" ? (value as string[]).toSorted() : value])
          .sort(),
      ),
    )
    .sort()
    .join();

/** How another file for a stored decision differs from it, one line each. Where things are printed does not count. */
export function differencesBetween(stored: Decision, offered: Decision): string[] {
  const header = (decision: Decision): Record<string, unknown> => {
    const { fileNumber, issuedOn, activity, entity, validity } = decision;
    const { name, ico, address, site } = entity;
    const relations = decision.relations
      .map(({ type, number, issuedOn: day }) => `${type} ${number} ${day ?? ""}`.trim())
      .join(", ");
    const unread = decision.findings
      .filter(({ code }) => code === "unread-value")
      .map(({ message }) => message.split(" was not")[0])
      .join(", ");
    return {
      "file number": fileNumber,
      issued: issuedOn,
      activity,
      name,
      IČO: ico,
      address,
      site,
      from: validity.from,
      to: validity.to,
      relations,

      unread,
    };
  };
  const [before, after] = [header(stored), header(offered)];
  const lines = [
    ...Object.keys(before)
      .filter((name) => before[name] !== after[name])
      .map((name) => `${name}: ${before[name] || "none"} → ${after[name] || "none"}`),
    ...priceChanges(stored.prices, offered.prices).map(
      ({ tariff, component, qualifiers, before: old, after: current }) => {
        const [a, b] = [old, current].map((price) => (price ? `${price.value} ${price.unit}` : "none"));
        return `${[tariff, component, qualifiers].filter(Boolean).join(" ")}: ${a} → ${b}`;
      },
    ),
    ...Object.values(factChanges(stored, offered))
      .flat()
      .map(({ what, before: old, after: current }) => `${what}: ${old?.text ?? "none"} → ${current?.text ?? "none"}`),
  ];
  const others = (
    [
      "amendments",
      "capacitors",
      "breakEvens",
      "comparisons",
      ...(lines.length === 0 ? (["prices"] as const) : []),
    ] as const
  ).filter((list) => withoutEvidence(stored[list]) !== withoutEvidence(offered[list]));
  return [...lines, ...others.map((list) => `${list}: differ`)];
}
