import { isCell } from "../../base/document.ts";
import { agreesWithin, Exact } from "../../base/exact.ts";
import { subjectKey } from "../../base/identity.ts";
import { flatMapped } from "../../base/mapped.ts";
import { formula, message } from "../../base/message.ts";
import { closed, overlap, yearOf } from "../../base/period.ts";
import { basisOf, convert, currencyOf } from "../../base/unit.ts";
import type { Validity } from "../../schemas/decision.ts";
import type { Price } from "../../schemas/price.ts";
import type { Tariff } from "../../schemas/tariff.ts";
import { finding } from "../finding.ts";
import type { Reading } from "../reading.ts";
import { meaningOf, nearest, says } from "../slovak/meaning.ts";
import { isSingleBandCode, isTwoBandCode } from "../slovak/tariff-codes.ts";
import { blockOf, type Draft, doubtOf, subjectOf } from "./draft.ts";
import { withGroupsBanded } from "./groups.ts";

/** Dates are kept only where they narrow the document's validity. */
function withinValidity(reading: Reading, draft: Draft, validity: Validity): Draft[] {
  if (draft.value.startsWith("-")) reading.ledger.leave(draft.figure, message("negative-figure"), draft.tariffs);
  else if (!overlap(closed(draft), closed(validity)))
    reading.ledger.leave(draft.figure, message("outside-validity"), draft.tariffs);
  else {
    const { from, to } = closed(validity);
    return [
      {
        ...draft,
        from: draft.from && draft.from > from ? draft.from : null,
        to: draft.to && draft.to < to ? draft.to : null,
      },
    ];
  }
  return [];
}

/** The prices of a document's first year hold on after it, unless it prints others for later. */
function withYears(drafts: Draft[], validity: Validity): Draft[] {
  const firstYear = validity.from ? yearOf(validity.from) : Math.min(...flatMapped(drafts, ({ year }) => year ?? []));
  const hasLater = drafts.some(({ year, from }) => (year ?? yearOf(from ?? "0")) > firstYear);
  return drafts.map((draft) =>
    draft.year && (draft.year !== firstYear || hasLater)
      ? { ...draft, from: `${draft.year}-01-01`, to: `${draft.year}-12-31` }
      : draft,
  );
}

/** A single-band tariff's price often stands in the column for VT. */
function withSingleBands(drafts: Draft[], tariffs: Tariff[]): Draft[] {
  const keysOf = (isLow: boolean): Set<string> =>
    new Set(
      drafts
        .filter(({ band }) => (band === "NT") === isLow)
        .flatMap(({ tariffs, component, unit }) => tariffs.map((code) => code + component + unit)),
    );
  const [twoBand, highOrSingle] = [keysOf(true), keysOf(false)];
  const hasLossesInNt = drafts.some(({ component, band }) => component === "losses" && band === "NT");
  const nameOf = new Map(tariffs.map(({ code, name }) => [code, name]));
  const withOwnSingle = new Set(
    drafts.filter(({ context }) => says(context.near, "band:JT") && !says(context.near, "band:VT")).map(blockOf),
  );
  // One blank among filled cells, or one beside a code that has two bands everywhere, is more likely a lost price.
  const mayLackNt = (draft: Draft): boolean =>
    draft.tariffs.some(isTwoBandCode) ||
    !drafts.some(
      (other) => other.ntCell === "blank" && other.tariffs[0] !== draft.tariffs[0] && blockOf(other) === blockOf(draft),
    );
  return drafts.map((draft) => {
    const { band, tariffs: codes, component, context, ntCell } = draft;
    const isTabled = isCell(draft.figure.passage);
    if (band === "NT" && isTabled && codes.some((code) => !highOrSingle.has(code + component + draft.unit)))
      return { ...draft, doubt: draft.doubt ?? message("nt-without-vt") };
    if (band !== "VT" || codes.length === 0 || codes.some((code) => twoBand.has(code + component + draft.unit)))
      return draft;
    // One price of losses beside the rows of VT and NT is for both, unless the document prices them by band.
    if (component === "losses" && (ntCell === "blank" || ntCell === "lost") && !hasLossesInNt)
      return { ...draft, band: null };
    const names = codes.map((code) => meaningOf(`${code} ${nameOf.get(code) ?? ""}`));
    const bands = nearest(names, "bands");
    if (bands === "two" && component !== "losses") return draft;
    const isSingle =
      bands === "one" ||
      (!withOwnSingle.has(blockOf(draft)) &&
        (ntCell === "none" ||
          (ntCell !== "lost" && says(context.near, "band:JT") && (ntCell !== "blank" || !mayLackNt(draft))) ||
          (((ntCell === "blank" && !mayLackNt(draft)) || says(context.near, "band:JT")) &&
            codes.every(isSingleBandCode))));
    return isSingle ? { ...draft, band: null } : { ...draft, doubt: draft.doubt ?? message("vt-without-nt") };
  });
}

/** Above the last band the price is usually per ampere. One that reads as monthly, yet is lower, has lost its unit. */
function withOpenBandsChecked(drafts: Draft[]): Draft[] {
  const monthly = drafts.filter(({ breakers, unit }) => breakers.length > 0 && basisOf(unit) === "month");
  return drafts.map((draft) => {
    const isOpen =
      monthly.includes(draft) && !draft.figure.unit?.per && draft.breakers.every(({ upTo }) => upTo === null);
    const isBelow = (other: Draft): boolean =>
      other.unit === draft.unit &&
      other.variant === draft.variant &&
      other.tariffs[0] === draft.tariffs[0] &&
      Number(other.value) > 2 * Number(draft.value);
    return isOpen && monthly.some(isBelow) ? { ...draft, doubt: message("may-be-per-ampere") } : draft;
  });
}

/** A tariff that is only for the blind has no other prices for theirs to be a variant of. */
function withTariffsForTheBlind(drafts: Draft[]): Draft[] {
  const replacesOrdinary = (draft: Draft): boolean =>
    drafts.some(
      (other) =>
        other.variant !== "blind" &&
        other.component === draft.component &&
        other.tariffs.some((code) => draft.tariffs.includes(code)),
    );
  const hasOwnCode = (draft: Draft): boolean =>
    !drafts.some(
      (other) => other.variant === "blind" && other.tariffs[0] === draft.tariffs[0] && replacesOrdinary(other),
    );
  return drafts.map((draft) => (draft.variant === "blind" && hasOwnCode(draft) ? { ...draft, variant: null } : draft));
}

/** In a list, `nízka spotreba` beside a code describes the tariff, unless it has the other level too. */
function withoutLoneLevels(reading: Reading, drafts: Draft[]): Draft[] {
  const isLevel = ({ variant }: Draft): boolean => variant === "low" || variant === "high";
  const hasOther = (draft: Draft): boolean =>
    drafts.some((other) => isLevel(other) && other.variant !== draft.variant && other.tariffs[0] === draft.tariffs[0]);
  return drafts.map((draft) =>
    reading.isPriceList && isLevel(draft) && !hasOther(draft) ? { ...draft, variant: null } : draft,
  );
}

const ALL_WITH_VAT =
  /^(?:vsetky |uvedene )*(?:tarify|ceny|sumy)\b[^.]{0,60}? (?:vratane|s|zahrnaju|obsahuju) (?:dph|dan[a-z]* z pridanej)/;

/** A document may say once, far from its tables, that its prices include VAT. */
function withVatStatement(reading: Reading, drafts: Draft[]): Draft[] {
  const saysSo =
    !drafts.some(({ includesVat }) => includesVat) &&
    reading
      .sentencesOf("operative")
      .some(({ folded }) => ALL_WITH_VAT.test(folded) && !/bez (?:dph|dane z prid)/.test(folded));
  return drafts.map((draft) =>
    saysSo && !says([...draft.context.near, ...draft.context.outer], "vat:without")
      ? { ...draft, doubt: message("prices-include-vat") }
      : draft,
  );
}

const keyOf = (draft: Draft): string => [subjectKey(draft), currencyOf(draft.unit), draft.from, draft.to].join("|");

function agree(a: Draft, b: Draft): boolean {
  return a.unit === b.unit
    ? new Exact(a.value).eq(b.value)
    : agreesWithin(a.value, convert("1", a.unit, b.unit), b.value);
}

/** In euros. The dearest regulated price, in 2023, was below it. */
const DEAREST_KWH = 1;

function priceOf(reading: Reading, draft: Draft): Price {
  const { value, from, to } = draft;
  const { source, needsReview } = reading.fact(draft.figure, draft.phrase);
  const isAmbiguous = /^[1-9]\d{0,2}\.\d{3}$/.test(
    draft.figure.passage.text.slice(draft.figure.start, draft.figure.end),
  );
  const isTooDear = draft.unit === "EUR/kWh" && new Exact(value).gte(DEAREST_KWH);
  const doubt =
    draft.doubt ??
    (isTooDear ? message("size-misfits-unit") : null) ??
    (isAmbiguous ? message("ambiguous-dot") : needsReview ? message("ocr-unsure") : null);
  const price: Price = {
    ...subjectOf(draft),
    value,
    withVat: null,
    withVatSource: null,
    from,
    to,
    repeats: [],
    source,
    needsReview: doubt !== null,
  };
  if (doubt) reading.findings.push(doubtOf(price, doubt));
  return price;
}

function reportConflict(reading: Reading, first: Price, second: Price, code: string): void {
  first.needsReview = second.needsReview = true;
  const price = { ...subjectOf(second), tariffs: code ? [code] : [], from: second.from, to: second.to };
  const said = message("conflicting-prices", {
    price,
    first: formula`${first.value} ${first.unit}`,
    second: formula`${second.value} ${second.unit}`,
  });
  const details = { related: [first.source], tariffs: code ? [code] : [] };
  reading.findings.push(finding("conflicting-prices", "error", said, second.source, details));
}

/** Holds the drafts against each other: repeats are joined, figures with VAT paired and contradictions reported. */
export function settle(reading: Reading, drafts: Draft[], tariffs: Tariff[], validity: Validity): Price[] {
  const ready = withSingleBands(
    withGroupsBanded(
      reading,
      withYears(
        withOpenBandsChecked(withVatStatement(reading, withTariffsForTheBlind(withoutLoneLevels(reading, drafts)))),
        validity,
      ),
    ).flatMap((draft) => withinValidity(reading, draft, validity)),
    tariffs,
  );
  const keysOf = (draft: Draft): [code: string, key: string][] =>
    (draft.tariffs.length > 0 ? draft.tariffs : [""]).map((code) => [code, `${code}|${keyOf(draft)}`]);
  const known = new Map<string, { draft: Draft; price: Price }[]>();
  const prices: Price[] = [];

  for (const draft of ready.filter(({ includesVat }) => !includesVat)) {
    const twins = keysOf(draft).map(([, key]) =>
      known.get(key)?.find((other) => other.draft.unit === draft.unit && agree(other.draft, draft)),
    );
    if (twins.every(Boolean)) {
      for (const twin of new Set(twins)) twin?.price.repeats.push(reading.fact(draft.figure, draft.phrase).source);
      continue;
    }
    const price = priceOf(reading, { ...draft, tariffs: draft.tariffs.filter((_, index) => !twins[index]) });
    const reported = new Set<Price>();
    for (const [code, key] of keysOf(draft)) {
      const rival = known.get(key)?.find((other) => !agree(other.draft, draft));
      if (rival && !reported.has(rival.price)) reportConflict(reading, rival.price, price, code);
      if (rival) reported.add(rival.price);
      known.set(key, [...(known.get(key)?.slice(0, 8) ?? []), { draft, price }]);
    }
    prices.push(price);
  }

  for (const draft of ready.filter(({ includesVat }) => includesVat)) {
    const nets = keysOf(draft).flatMap(([, key]) => known.get(key)?.find((net) => net.draft.unit === draft.unit) ?? []);
    if (nets.length === 0) reading.ledger.leave(draft.figure, message("only-with-vat"), draft.tariffs);
    for (const { price } of nets) {
      if (price.withVat !== null && price.withVat !== draft.value) continue;
      const { source, needsReview } = reading.fact(draft.figure, draft.phrase);
      Object.assign(price, {
        withVat: draft.value,
        withVatSource: source,
        // A figure with VAT that is the smaller one stands under the wrong header.
        needsReview: price.needsReview || needsReview || new Exact(draft.value).lt(price.value),
      });
    }
  }
  return prices;
}
