import { Exact, sum } from "../../base/exact.ts";
import type { Message } from "../../base/message.ts";
import { formula, message } from "../../base/message.ts";
import { addDays, closed, contains, cutAt, daysIn, overlap, type Period } from "../../base/period.ts";
import { convert } from "../../base/unit.ts";
import type { BillLine } from "../../schemas/bill.ts";
import type { StatutoryRate } from "../../schemas/statutory.ts";
import type { Rating } from "./context.ts";
import { lineOf, nameOf, shown } from "./line.ts";
import { activeLossesOf, withLosses } from "./transformer.ts";
import { usedIn } from "./usage.ts";

/** The period in runs of one rate each; the first of `rates` that holds on a day wins. */
function runsAt(period: Period, rates: StatutoryRate[]): { period: Period; rate: StatutoryRate | undefined }[] {
  const runs: ReturnType<typeof runsAt> = [];
  for (const piece of cutAt(
    period,
    rates.map(closed).flatMap(({ from, to }) => [from, addDays(to, 1)]),
  )) {
    const [rate, last] = [rates.find((each) => contains(closed(each), piece.from)), runs.at(-1)];
    if (last && last.rate === rate) last.period.to = piece.to;
    else runs.push({ period: piece, rate });
  }
  return runs;
}

function lineAt(
  { charge, value, source }: StatutoryRate,
  unit: string,
  period: Period,
  quantity: Exact,
  quantityUnit: string,
  exact: Exact,
): BillLine {
  const price = { value, unit, decision: source, source: null, needsReview: false };
  const arithmetic = formula`${value} ${unit} × ${shown(quantity)} ${quantityUnit}`;
  return lineOf({
    component: charge,
    description: nameOf(charge),
    ...period,
    quantity: shown(quantity),
    quantityUnit,
    price,
    arithmetic,
    exact,
  });
}

/** The levy, excise and VAT on a bill's lines, and the days for which no rate is known. */
export function statutoryLines(
  billed: BillLine[],
  rates: StatutoryRate[],
  rating: Rating,
): { lines: BillLine[]; notIncluded: Message[] } {
  const { request, spans, notes, currency } = rating;
  const [lines, notIncluded]: [BillLine[], Message[]] = [[], []];
  const customer = spans[0]?.tariff?.customer;
  for (const charge of ["nuclear-fund", "excise", "vat"] as const) {
    for (const { period, rate } of runsAt(
      request,
      rates.filter((each) => each.charge === charge),
    )) {
      const omit = (why: Message): number =>
        notIncluded.push(message("omitted", { charge: nameOf(charge), days: period, why }));
      const kwh = usedIn(period, "kwh", rating);
      if (!rate) omit(message("no-rate-known"));
      else if (rate.isNone) continue;
      else if (rate.exempt && !customer) omit(message("customer-unknown"));
      else if (rate.exempt && rate.exempt === customer)
        notes.assume(
          message("customer-exempt", { charge: nameOf(charge), customer: rate.exempt, source: rate.source }),
        );
      else if (charge === "vat") {
        const shares = [...billed, ...lines.filter(({ component }) => component !== "vat")].map((line) => {
          const shared = overlap(line, period);
          return shared ? new Exact(line.amount).times(daysIn(shared)).div(daysIn(line)) : "0";
        });
        if (daysIn(period) < daysIn(request)) notes.assume(message("vat-split-by-days"));
        lines.push(lineAt(rate, "%", period, sum(shares), currency, sum(shares).times(rate.value).div(100)));
      } else if (!kwh) omit(message("no-energy-given"));
      else {
        const mwh = withLosses(kwh, spans[0] ? activeLossesOf(spans[0], rating) : null).div(1000);
        const { currency: own = "EUR" } = rate;
        const value =
          currency === own
            ? rate.value
            : convert(rate.value, `${own}/MWh`, `${currency}/MWh`).toSignificantDigits(10).toString();
        lines.push(lineAt({ ...rate, value }, `${currency}/MWh`, period, mwh, "MWh", mwh.times(value)));
      }
      if (!rate || lines.at(-1)?.component !== charge) continue;
      if (rate.caveat) notes.assume(rate.caveat);
      if (rate.unverified) notes.assume(rate.unverified);
    }
  }
  return { lines, notIncluded };
}
