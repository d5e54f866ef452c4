import { message } from "../../../base/message.ts";
import { restates } from "../../../extractors/amendments/restates.ts";
import { finding } from "../../../extractors/finding.ts";
import type { Decision } from "../../../schemas/decision.ts";
import type { Finding } from "../../../schemas/finding.ts";

/** Tariffs that a rule cites and the document lacks, and tariffs with no price. A partial amendment may inherit both. */
export function tariffCoverage({ tariffs, rules, prices, amendments }: Decision): Finding[] {
  if (!amendments.every(restates)) return [];
  const known = new Set(tariffs.map(({ code }) => code));
  const absent = new Map(
    rules.flatMap((rule) => rule.tariffs.filter((code) => !known.has(code)).map((code) => [code, rule] as const)),
  );
  const priced = new Set(
    prices
      .filter(({ component }) => ["fixed", "capacity", "distribution", "supply"].includes(component))
      .flatMap((price) => price.tariffs),
  );
  return [
    ...[...absent].map(([code, { kind, source }]) => {
      return finding(
        "absent-tariff",
        "warning",
        message("absent-tariff", { tariff: code, isShare: kind === "surcharge-term" }),
        source,
        {
          tariffs: [code],
        },
      );
    }),
    ...tariffs
      .filter(({ code }) => !priced.has(code))
      .map(({ code, source }) =>
        finding("unpriced-tariff", "warning", message("unpriced-tariff", { tariff: code }), source, {
          tariffs: [code],
        }),
      ),
  ];
}
