import { overlap } from "../../base/period.ts";
import type { Terms } from "../../schemas/terms.ts";

/** A local operator's terms with those that it takes over. What it prints itself comes first. */
export function withAdopted(own: Terms, model: Terms): Terms[] {
  const period = overlap(own.period, model.period);
  if (!period) return [];
  const isOwn = (code: string, component: string): boolean =>
    own.prices.some((price) => price.component === component && price.tariffs.includes(code));
  const prices = model.prices.flatMap((price) => {
    const tariffs = price.tariffs.filter((code) => !isOwn(code, price.component));
    return tariffs.length > 0 || price.tariffs.length === 0 ? { ...price, tariffs } : [];
  });
  const either = <Item>(first: Item[], second: Item[]): Item[] => (first.length > 0 ? first : second);
  return [
    {
      ...own,
      period,
      tariffs: [
        ...model.tariffs,
        ...own.tariffs.filter(({ code }) => !model.tariffs.some((each) => each.code === code)),
      ],
      prices: [...own.prices, ...prices],
      rules: [...own.rules, ...model.rules],
      powerFactorBands: either(own.powerFactorBands, model.powerFactorBands),
      transformerLosses: either(own.transformerLosses, model.transformerLosses),
      documents: [...model.documents, ...own.documents],
      findings: [...own.findings, ...model.findings],
      missing: [...own.missing, ...model.missing],
      superseded: [...own.superseded, ...model.superseded],
      warnings: [...own.warnings, ...model.warnings],
      ...(!own.refusal && { refusal: model.refusal, refusedTariffs: model.refusedTariffs }),
    },
  ];
}
