import { UrsoError } from "../../base/errors.ts";
import { Exact, sum } from "../../base/exact.ts";
import { sameCode } from "../../base/identity.ts";
import { USES } from "../../base/kinds.ts";
import { formula, type Message, message, verbatim } from "../../base/message.ts";
import { overlap } from "../../base/period.ts";
import { serves } from "../../base/select.ts";
import { isSingleBandCode } from "../../extractors/slovak/tariff-codes.ts";
import type { Order } from "../../schemas/inputs.ts";
import type { Tariff } from "../../schemas/tariff.ts";
import type { Terms } from "../../schemas/terms.ts";
import { unlessWarned } from "../rating/rate.ts";
import { type Biller, requestOf } from "./biller.ts";
import { conditionSaid, obstacleTo, perYear, type RankedTariff, type TariffComparison } from "./compare.ts";
import { periodOf, periodOfReadings } from "./period.ts";
import { loadOf, usageOf } from "./usage.ts";

/** Why a supplier's tariff does not go with the point's distribution tariff, or null if it does. */
function mismatchOf(offered: Tariff, { prices }: Terms, grid: Tariff): Message | null {
  const codes = grid.code.split("-");
  const needs = offered.conditions.find((each) => each.kind === "needs-distribution-tariff");
  if (needs)
    return needs.tariffs.some((code) => code === grid.code || codes.includes(code)) ? null : conditionSaid(needs);
  const hasTwoBands = prices.some((price) => price.band === "NT" && serves(price, offered.code));
  return hasTwoBands && codes.some(isSingleBandCode) ? message("needs-two-bands", { tariff: grid.code }) : null;
}

/** Ranks one load's whole invoices across the tariffs of all stored suppliers. */
export async function compareSuppliers(biller: Biller, given: Order): Promise<TariffComparison> {
  const load = await loadOf(given);
  const period = periodOf(given, load?.period ?? periodOfReadings(given));
  const order = {
    ...given,
    ...period,
    situations: [...(given.situations ?? []), ...USES.filter((each) => each === given.use)],
  };
  const own = biller.timeline(order).termsOver(period);
  const grid =
    own[0]?.activity === "distribution" && own[0].tariffs.find(({ code }) => sameCode(code, order.tariff ?? ""));
  if (!grid) throw new UrsoError("invalid-input", message("suppliers-need-grid"));
  // What the grid refuses is no fault of any supplier.
  const grids = biller.rateLoad(order, load);
  const request = requestOf(order, period, usageOf(order, period, own, load));
  const [rated, excluded]: [Omit<RankedTariff, "yearlySaving">[], TariffComparison["excluded"]] = [[], []];
  for (const timeline of biller.timelinesOf("supply")) {
    const version = timeline.versions.find((each) => overlap(each.period, period));
    if (!version) continue;
    const terms = timeline.terms(version);
    const supplier = {
      decision: terms.documents.at(-1) ?? "",
      name: timeline.chain.members.at(-1)?.entity.name ?? null,
    };
    for (const offered of terms.tariffs) {
      const exclude = (reason: Message): number =>
        excluded.push({ tariff: `${offered.code} (${supplier.name ?? supplier.decision})`, reason });
      const obstacle = obstacleTo(offered, grid, request, order) ?? mismatchOf(offered, terms, grid);
      if (obstacle) {
        exclude(obstacle);
        continue;
      }
      try {
        const bill = unlessWarned(
          biller.rateLoad({ ...order, supply: supplier.decision, supplyTariff: offered.code }, load),
          order,
        );
        // An old list would win only because prices were lower then.
        const stale = bill.warnings.find(
          ({ says }) => says === "list-may-be-stale" && !grids.warnings.some((own) => own.says === says),
        );
        if (stale) throw new UrsoError("not-in-force", stale);
        const reactive = bill.lines.filter(({ component }) => component === "power-factor" || component === "reactive");
        const powerFactorCost = sum(reactive.map(({ amount }) => amount)).toFixed(2);
        rated.push({
          tariff: offered.code,
          variant: null,
          supplier,
          isCurrent: false,
          total: bill.total,
          conditions: offered.conditions.map(conditionSaid),
          powerFactorCost,
          bestRk: null,
          bill,
        });
      } catch (error) {
        if (!(error instanceof UrsoError)) throw error;
        exclude(error.reason);
      }
    }
  }
  const dearest = rated.sort((a, b) => new Exact(a.total).cmp(b.total)).at(-1);
  if (!dearest)
    throw new UrsoError(
      "cannot-rate",
      message("no-supplier-fits", {
        days: period,
        reasons: excluded.map(({ tariff, reason }) => formula`${verbatim(tariff)}: ${reason}`),
      }),
    );
  const tariffs = rated.map((each) => ({
    ...each,
    yearlySaving: perYear(new Exact(dearest.total).minus(each.total), period).toFixed(2),
  }));
  return { ...period, currency: grids.currency, tariffs, excluded, peaks: [], amendment: null };
}
