import { Exact } from "../../../base/exact.ts";
import { subjectKey } from "../../../base/identity.ts";
import { formula, message } from "../../../base/message.ts";
import { convert, currencyOf, KORUNA_PER_EURO } from "../../../base/unit.ts";
import { finding } from "../../../extractors/finding.ts";
import type { Decision } from "../../../schemas/decision.ts";
import type { Finding } from "../../../schemas/finding.ts";
import type { Price } from "../../../schemas/price.ts";
import { agrees, butPrinted, priceFinder, printed } from "../agreement.ts";

/** Each price in koruna against its twin in euro, and the printed rate against the legal one. */
export function currencies({ prices, exchangeRate }: Decision): Finding[] {
  const findings: Finding[] = [];
  if (exchangeRate && !new Exact(exchangeRate.korunaPerEuro).eq(KORUNA_PER_EURO)) {
    findings.push(
      finding(
        "exchange-rate",
        "error",
        message("exchange-rate", { printed: exchangeRate.korunaPerEuro, legal: KORUNA_PER_EURO }),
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
    const arithmetic = butPrinted(
      formula`${printed(koruna)} / ${KORUNA_PER_EURO} = ${convert(koruna.value, koruna.unit, euro.unit).toSignificantDigits(7)}`,
      printed(euro),
    );
    const details = { related: [koruna.source], arithmetic, tariffs: euro.tariffs };
    const said = message("currencies-disagree", { price: euro });
    findings.push(finding("currencies-disagree", "error", said, euro.source, details));
  }
  return findings;
}
