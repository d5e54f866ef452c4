import { UrsoError } from "../../base/errors.ts";
import { sum } from "../../base/exact.ts";
import { type Message, message } from "../../base/message.ts";
import type { Bill, BillLine } from "../../schemas/bill.ts";
import type { Correction, Settlement } from "../../schemas/correction.ts";
import type { Order } from "../../schemas/inputs.ts";
import type { RuleScope, StatedRule } from "../../schemas/rule.ts";
import { Biller } from "../billing/biller.ts";
import { factsAt, sentenceAt } from "../review/locate.ts";
import type { Archive } from "../store/archive.ts";
import { findDecision, findTimeline } from "../timeline/find.ts";
import { aftermathOf, type CorrectionRequest, correct } from "./corrections.ts";
import type { BillInput } from "./inputs.ts";
import { numberIn } from "./numbers.ts";
import { sampleLoads } from "./sample-loads.ts";
import type { Session } from "./session.ts";

/** What one charge comes to. Null where a bill does not have it. */
interface Change {
  component: BillLine["component"];
  before: string | null;
  after: string | null;
}

/** What a correction would do. */
export interface Preview {
  rules: StatedRule[];
  /** The other stored documents in which the same sentence would be settled. */
  documents: string[];
  /** A made-up month, chosen so that the change shows if it can. Null if no tariff of the document can be rated. */
  sample: { load: Partial<Record<BillInput, string>>; before: Bill | null; after: Bill; changes: Change[] } | null;
  /** Why there is no sample. */
  refusal: Message | null;
}

const SHOWN = [
  "variant",
  "rk",
  "rkMonths",
  "mrk",
  "watts",
  "yearlyKwh",
  "kwh",
  "vt",
  "nt",
  "peak",
  "kvarh",
  "kvarhSupplied",
  "utilisation",
] as const;

const loadOf = (order: Order): Partial<Record<BillInput, string>> => ({
  ...(order.breaker && { breaker: `${order.breaker.phases}x${order.breaker.amps}` }),
  ...Object.fromEntries(SHOWN.flatMap((name) => (order[name] === undefined ? [] : [[name, String(order[name])]]))),
});

function changesOf(before: Bill | null, after: Bill): Change[] {
  const amountOf = (bill: Bill | null, component: Change["component"]): string | null => {
    const lines = bill?.lines.filter((line) => line.component === component) ?? [];
    return lines.length > 0 ? sum(lines.map(({ amount }) => amount)).toFixed(2) : null;
  };
  const components = new Set([...(before?.lines ?? []), ...after.lines].map(({ component }) => component));
  return [...components].map((component) => ({
    component,
    before: amountOf(before, component),
    after: amountOf(after, component),
  }));
}

function billsOf(archive: Archive, orders: Order[]): (Bill | UrsoError)[] {
  const biller = new Biller(archive);
  return orders.map((order) => {
    try {
      return biller.rateLoad(order, undefined);
    } catch (error) {
      if (error instanceof UrsoError) return error;
      throw error;
    }
  });
}

function samplesFor(archive: Archive, { document: id, place }: Correction, [rule]: StatedRule[]): Order[] {
  const decision = findDecision(archive, id);
  const timeline = findTimeline(archive, { decision: id });
  const version = timeline.versions.find((each) => timeline.terms(each).documents.includes(id));
  const placed = sentenceAt(archive, decision, place)?.sentence ?? factsAt(decision, place)[0]?.fact;
  const scope: Pick<RuleScope, "tariffs" | "when"> = {
    when: rule?.when,
    tariffs: rule?.tariffs.length ? rule.tariffs : ((placed?.tariffs as string[]) ?? []),
  };
  try {
    const terms = version && timeline.termsOn(version.period.from);
    return terms ? sampleLoads(terms, scope).map((order) => ({ ...order, decision: id })) : [];
  } catch (error) {
    if (error instanceof UrsoError) return [];
    throw error;
  }
}

/** Makes a correction, bills some samples, and takes it all back. */
export function preview(session: Session, request: CorrectionRequest): Preview {
  const { archive } = session;
  const { orders, after, ...outcome } = archive.rehearsing(() => {
    const made = correct(session, { ...request, reason: request.reason?.trim() || "-" });
    const rules = made.list === "sentences" ? (made as Settlement).fields.rules : [];
    const samples = samplesFor(archive, made, rules);
    return {
      rules,
      documents: aftermathOf(session, made).documents,
      orders: samples,
      after: billsOf(archive, samples),
    };
  });
  const decision = numberIn(session, request.decision);
  const before = billsOf(
    archive,
    orders.map((order) => ({ ...order, decision })),
  );
  const samples = orders.flatMap((order, at) => {
    const [old, bill] = [before[at], after[at]];
    const earlier = old instanceof UrsoError ? null : (old ?? null);
    return !bill || bill instanceof UrsoError
      ? []
      : { load: loadOf(order), before: earlier, after: bill, changes: changesOf(earlier, bill) };
  });
  const sample = samples.find((each) => each.before?.total !== each.after.total) ?? samples[0] ?? null;
  return {
    ...outcome,
    sample,
    refusal: sample ? null : (after.find((each) => each instanceof UrsoError)?.reason ?? message("no-sample")),
  };
}
