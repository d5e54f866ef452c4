import type { Activity, Component } from "../../base/kinds.ts";
import { REFERENCES } from "../../base/kinds.ts";
import { message } from "../../base/message.ts";
import type { Basis } from "../../base/unit.ts";
import type { Reference } from "../../schemas/price.ts";
import type { Label } from "../reading.ts";
import { says, valuesOf } from "../slovak/meaning.ts";
import type { Term } from "../slovak/vocabulary.ts";
import { type Context, NotUnderstood } from "./draft.ts";
import type { PrintedUnit } from "./printed-unit.ts";

export interface Charge {
  component: Component;
  basis: Basis;
  reference?: Reference;
}

const OWN_LINES = ["losses", "system-services", "system-operation"] as const;
const MAIN_LINES = ["distribution", "supply"] as const;
const SPECIFIC: Term[] = [...REFERENCES, ...OWN_LINES, "exceedance", "reactive"];
const TOPICS: Term[] = [...SPECIFIC, ...MAIN_LINES, "energy", "capacity", "fixed"];

export const hasTopic = (label: Label): boolean => label.terms.some((term) => TOPICS.includes(term));
const saidBy = <Each extends Term>(labels: Label[], terms: readonly Each[]): Each[] =>
  terms.filter((term) => says(labels, term));
const MISFIT = message("unit-misfit");

const namesBandOfEnergy = (label: Label): boolean =>
  valuesOf(label, "band").length > 0 &&
  saidBy([label], [...MAIN_LINES, "energy"]).length > 0 &&
  !says([label], "capacity");

function energyCharge({ near, outer }: Context, activity: Activity): Omit<Charge, "basis"> {
  const named = (labels: Label[]): Omit<Charge, "basis"> | null | "several" => {
    const [reference] = saidBy(labels, REFERENCES);
    const [own, main] = [saidBy(labels, OWN_LINES), saidBy(labels, MAIN_LINES)];
    // Labels in a row and a column narrow each other, but one label that lists two charges names neither.
    const lists = (label: Label): boolean => saidBy([label], [...OWN_LINES, ...MAIN_LINES, "transmission"]).length > 1;
    if (reference && (reference !== "transmission" || main.length === 0)) return { component: "reference", reference };
    const clear = labels.filter((label) => !lists(label));
    const [only, second] =
      [saidBy(clear, OWN_LINES), saidBy(clear, MAIN_LINES)].find((terms) => terms.length > 0) ?? [];
    if (only && !second) return { component: only };
    return own.length + main.length > 0 ? "several" : null;
  };
  if (says(near, "exceedance") || says(near, "reactive")) throw new NotUnderstood(MISFIT);
  const nearCharge = named(near);
  if (nearCharge === "several") throw new NotUnderstood(message("several-charges"));
  if (nearCharge) return nearCharge;
  const isEnergy = says(near, "energy") || near.some((label) => valuesOf(label, "band").length > 0);
  if (!isEnergy && (says(near, "fixed") || says(near, "capacity"))) throw new NotUnderstood(MISFIT);
  // A tariff's own price of energy is not a side charge that some title above the tariff's names.
  const tariffAt = isEnergy ? outer.findIndex(({ tariffs }) => tariffs.length > 0) : -1;
  const outerCharge = outer
    .filter((label, index) => tariffAt < 0 || index <= tariffAt || !says([label], "losses"))
    .map((label) => named([label]))
    .find(Boolean);
  if (outerCharge && outerCharge !== "several") return outerCharge;
  if (activity === "distribution" || activity === "supply") return { component: activity };
  throw new NotUnderstood(message("charge-not-said"));
}

function exceedanceOf(labels: Label[]): Component {
  const [limit, other] = labels.map((label) => valuesOf(label, "limit")).find((limits) => limits.length > 0) ?? [];
  return limit && !other && !says(labels, "multiple") ? `${limit}-exceedance` : "exceedance-base";
}

function powerCharge({ near, outer }: Context, per: "kW" | "MW", monthly: boolean): Charge {
  const [heading] = outer.filter(hasTopic);
  const onlyNamesLimit = !monthly && !near.some(({ tariffs }) => tariffs.length > 0);
  const labels = heading && onlyNamesLimit && !says(near, "exceedance") ? [...near, heading] : near;
  if (says(labels, "exceedance") || says(near, "multiple")) return { component: exceedanceOf(labels), basis: per };
  if (saidBy(near, SPECIFIC).length > 0) throw new NotUnderstood(MISFIT);
  return { component: says(near, "feed-in") ? "feed-in-capacity" : "capacity", basis: `${per}/month` };
}

/** Which charge a figure is, from its labels' topics and what its unit allows. */
export function chargeOf(context: Context, { per, monthly, yearly }: PrintedUnit, activity: Activity): Charge {
  const { near, outer } = context;
  // Only a transformer's capacity is priced by the MVA.
  if (per === "MVA") {
    if (!(monthly || near.some(({ text }) => /mesa[cč]n/i.test(text))) || says(near, "exceedance"))
      throw new NotUnderstood(message("unknown-quantity"));
    return { component: "transformer-capacity", basis: "MVA/month" };
  }
  const foreign =
    near.find((label) => says([label], "foreign")) ??
    (saidBy(near, [...SPECIFIC, ...MAIN_LINES]).length === 0
      ? outer.filter((label) => label.tariffs.length > 0 || hasTopic(label) || says([label], "foreign")).slice(0, 2)
      : []
    ).find(
      (label, index, labels) =>
        says([label], "foreign") &&
        !hasTopic(label) &&
        labels.slice(0, index + 1).every(({ tariffs }) => tariffs.length === 0),
    );
  const isPrinted = foreign?.passage.text.includes(foreign.text) && foreign.text.length <= 80;
  // Only reactive energy is priced by the kVArh.
  if (foreign && !per?.endsWith("VArh"))
    throw new NotUnderstood(
      isPrinted ? message("label-names-no-charge", { label: foreign.text }) : message("sentence-names-no-charge"),
    );

  if (per === "kWh" || per === "MWh") return { ...energyCharge(context, activity), basis: per };
  if (per === "kVArh" || per === "MVArh") return { component: "reactive", basis: per };
  if (per && per !== "month" && near.some(namesBandOfEnergy)) throw new NotUnderstood(MISFIT);
  if (per === "kW" || per === "MW") {
    const charge = powerCharge(context, per, monthly || yearly);
    if (yearly && charge.basis === per) throw new NotUnderstood(MISFIT);
    return yearly ? { ...charge, basis: `${per}/year` } : charge;
  }
  if (saidBy(near, SPECIFIC).length > 0) throw new NotUnderstood(per ? MISFIT : message("unit-incomplete"));
  if (per === "10W") return { component: "fixed", basis: "10W/month" };
  if (per === "A") return { component: says(near, "feed-in") ? "feed-in-capacity" : "capacity", basis: "A/month" };
  const isInClosedBand =
    near.some(({ breakers }) => breakers.some(({ upTo }) => upTo !== null)) && !says(near, "energy");
  const isMonthly = per === "month" || isInClosedBand || says(near, "fixed") || says(near, "capacity");
  if (isMonthly && near.some(({ breakers }) => breakers.length > 0)) return { component: "capacity", basis: "month" };
  if (!says(near, "fixed") && per !== "month") throw new NotUnderstood(message("unit-incomplete"));
  const isPerPoint = says(near, "fixed") && (per === "month" || !says(near, "energy"));
  if (!isPerPoint && says(near, "energy")) throw new NotUnderstood(MISFIT);
  if (near.some(({ text }) => /\d ?[x×] ?\d/.test(text)) || (!isPerPoint && says(near, "capacity"))) {
    throw new NotUnderstood(message("breaker-band-unread"));
  }
  return { component: "fixed", basis: "month" };
}
