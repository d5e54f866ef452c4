import type { Decision } from "../../../schemas/decision.ts";
import { Exact } from "../../../schemas/exact.ts";
import { type Finding, finding } from "../../../schemas/finding.ts";
import { describeSubject, type Price, subjectKey } from "../../../schemas/price.ts";
import { convert, currencyOf, KORUNA_PER_EURO } from "../../../schemas/unit.ts";
import { agrees, priceFinder, printed } from "../agreement.ts";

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
  const inKoruna = prices.filter(({ unit }) => currencyOf(unit) === "SKK");
  if (inKoruna.length === 0) return findings;
  const keyOf = (price: Price): string => `${subjectKey(price)}|${price.from}|${price.to}`;
  const findInEuro = priceFinder(
    prices.filter(({ unit }) => currencyOf(unit) === "EUR"),
    keyOf,
  );
  for (const koruna of inKoruna) {
    const euro = findInEuro(keyOf(koruna), koruna.tariffs).find((price) => !agrees(koruna, price));
    if (!euro) continue;
    const arithmetic = `${printed(koruna)} / ${KORUNA_PER_EURO} = ${convert(koruna.value, koruna.unit, euro.unit).toSignificantDigits(7)}, not ${printed(euro)}`;
    const details = { related: [koruna.source], arithmetic, tariffs: euro.tariffs };
    const message = `${describeSubject(euro)} differs between koruna and euro`;
    findings.push(finding("currencies-disagree", "error", message, euro.source, details));
  }
  return findings;
}
