import type { Decision } from "../../../schemas/decision.ts";
import { Exact } from "../../../schemas/exact.ts";
import { type Finding, finding } from "../../../schemas/finding.ts";
import { describeSubject, subjectKey } from "../../../schemas/price.ts";
import { convert, currencyOf, KORUNA_PER_EURO } from "../../../schemas/unit.ts";
import { agrees, groupedBy, printed, shareTariff } from "../agreement.ts";

/** Each price in koruna against its twin in euro, and the printed rate against the legal one. */
export function currencies({ prices, exchangeRate }: Decision): Finding[] {
  const findings: Finding[] = [];
  if (exchangeRate && !new Exact(exchangeRate.korunaPerEuro).eq(KORUNA_PER_EURO)) {
    findings.push(
      finding(
        "exchange-rate",
        "error",
        `The conversion rate is printed as ${exchangeRate.korunaPerEuro}; the legal one is ${KORUNA_PER_EURO}`,
        exchangeRate.source,
      ),
    );
  }
  if (!prices.some(({ unit }) => currencyOf(unit) === "SKK")) return findings;
  for (const group of groupedBy(prices, (price) => `${subjectKey(price)}|${price.from}|${price.to}`).values()) {
    for (const koruna of group.filter(({ unit }) => currencyOf(unit) === "SKK")) {
      const euro = group.find(
        (price) => currencyOf(price.unit) === "EUR" && shareTariff(price, koruna) && !agrees(koruna, price),
      );
      if (!euro) continue;
      const arithmetic = `${printed(koruna)} / ${KORUNA_PER_EURO} = ${convert(koruna.value, koruna.unit, euro.unit).toSignificantDigits(7)}, not ${printed(euro)}`;
      const details = { related: [koruna.source], arithmetic, tariffs: euro.tariffs };
      findings.push(
        finding(
          "currencies-disagree",
          "error",
          `${describeSubject(euro)} differs between koruna and euro`,
          euro.source,
          details,
        ),
      );
    }
  }
  return findings;
}
