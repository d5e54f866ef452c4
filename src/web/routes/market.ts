import type { Hono } from "hono";
import { UrsoError } from "../../../base/errors.ts";
import { sheetOf } from "../../library/exports.ts";
import { allPrices, allPricesSheet, market, tariffsOn, usualDay } from "../../library/market.ts";
import { typedChoice, typedDay } from "../../library/typed.ts";
import { words } from "../language.ts";
import { download, downloadJson, filledIn, pageOf, type Services } from "../requests.ts";
import { marketCells, marketView } from "../views/market.ts";

export function addMarketRoutes(app: Hono, { session }: Services): void {
  app.get("/market", (context) => {
    const { download: format, page: _page, ...given } = filledIn(context);
    const on = typedDay("on", given.on ?? usualDay(session()));
    const tariffs = tariffsOn(session(), on);
    const query = { ...given, on, tariff: given.tariff ?? tariffs[0] ?? "" };
    try {
      const result = market(session(), query);
      const name = `${query.tariff} ${on}`;
      if (format === "json") return downloadJson(context, name, result);
      if (format) return download(context, `${name}.${format}`, sheetOf(marketCells(words().worded(result)), format));
      return context.html(marketView(query, tariffs, words().worded(result), pageOf(context)));
    } catch (error) {
      if (!(error instanceof UrsoError) || error.code === "store") throw error;
      return context.html(
        marketView(query, tariffs, tariffs.length > 0 ? words().say(error.reason) : words().page.nothingInForce, 1),
      );
    }
  });
  app.get("/prices", (context) => {
    const { on = "", download: typed = "json" } = filledIn(context);
    const [format, prices] = [typedChoice("format", typed, ["json", "csv", "xlsx"]), allPrices(session(), { on })];
    return format === "json"
      ? downloadJson(context, prices.on, prices)
      : download(context, `${prices.on}.${format}`, allPricesSheet(prices, format, words()));
  });
}
