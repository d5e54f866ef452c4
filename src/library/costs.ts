import { UrsoError } from "../../base/errors.ts";
import { Exact, sum } from "../../base/exact.ts";
import type { Message } from "../../base/message.ts";
import { distinct, message } from "../../base/message.ts";
import { addDays, yearOf } from "../../base/period.ts";
import type { Bill } from "../../schemas/bill.ts";
import type { Input } from "../../schemas/inputs.ts";
import { BillerAsIf } from "../billing/as-if.ts";
import type { DiffQuery } from "./history.ts";
import { sidesFor } from "./history.ts";
import type { BillOptions } from "./order.ts";
import { orderWithPoint } from "./order.ts";
import type { Session } from "./session.ts";

interface Totals {
  before: string;
  after: string;
  difference: string;
  percent: string | null;
}

/** What a change costs: the same load, billed under the earlier terms and under the later. */
export interface Cost extends Totals {
  currency: Bill["currency"];
  /** The totals leave out those with an `error`. */
  points: ({
    id: string | null;
    tariff: string | null;
    from: string | null;
    to: string | null;
    error: Message | null;
  } & Partial<Totals>)[];
  warnings: Message[];
}

export type CostOptions = Omit<BillOptions, "rates"> & { portfolio?: Input };

interface Rated {
  id: string | null;
  bill: Bill | null;
  error: Message | null;
}

function totalsOf(before: Exact, after: Exact): Totals {
  const difference = after.minus(before);
  return {
    before: before.toFixed(2),
    after: after.toFixed(2),
    difference: difference.toFixed(2),
    percent: before.isZero() ? null : difference.div(before).times(100).toFixed(2),
  };
}

/** Typed totals with no days are those of the year from the later side's first day. */
export async function cost(session: Session, query: DiffQuery, { portfolio, ...given }: CostOptions): Promise<Cost> {
  const sides = sidesFor(session, query);
  if ("quotedBy" in sides.before)
    throw new UrsoError("not-found", message("cost-needs-predecessor", { side: sides.before.name }));
  const { period, documents } = sides.after.terms;
  const year = {
    from: period.from,
    to: addDays(`${yearOf(period.from) + 1}${period.from.slice(4).replace("-02-29", "-03-01")}`, -1),
  };
  const options = { decision: documents.at(-1), ...given };
  const rate = async (biller: BillerAsIf): Promise<Rated[]> => {
    if (portfolio === undefined) {
      const order = await orderWithPoint(options);
      return [
        {
          id: null,
          bill: await biller.rate({ ...((order.meter ?? order.readings) ? {} : year), ...order }),
          error: null,
        },
      ];
    }
    const rated: Rated[] = [];
    for await (const each of (await (await import("./portfolio.ts")).portfolio({ biller }, portfolio, options)).results)
      rated.push({ ...each, id: each.id ?? String(each.row) });
    return rated;
  };
  const [before, after] = [
    await rate(new BillerAsIf(session.archive, sides.before.terms)),
    await rate(new BillerAsIf(session.archive, sides.after.terms)),
  ];
  const currency = after.find(({ bill }) => bill)?.bill?.currency ?? "EUR";
  const points = after.map(({ id, bill, error }, at): Cost["points"][number] => {
    const old = before[at];
    const own = { id, tariff: bill?.tariff ?? null, from: bill?.from ?? null, to: bill?.to ?? null };
    if (!bill || !old?.bill) return { ...own, error: error ?? old?.error ?? null };
    if (bill.currency !== currency || old.bill.currency !== currency)
      return { ...own, error: message("other-currency", { currency }) };
    return { ...own, error: null, ...totalsOf(new Exact(old.bill.total), new Exact(bill.total)) };
  });
  const total = (side: "before" | "after"): Exact => sum(points.flatMap((each) => each[side] ?? []));
  return {
    ...totalsOf(total("before"), total("after")),
    currency,
    points,
    warnings: distinct([...before, ...after].flatMap(({ bill }) => bill?.warnings ?? [])),
  };
}
