import type { Context, Hono } from "hono";
import { UrsoError } from "../../../base/errors.ts";
import { PORTFOLIO_FORMATS } from "../../../base/kinds.ts";
import { message, verbatim } from "../../../base/message.ts";
import { compare, rate } from "../../library/bills.ts";
import { formatOf } from "../../library/exports.ts";
import { hashOf, LARGEST_FILE } from "../../library/ingest.ts";
import { descriptionOf, isBillInput } from "../../library/inputs.ts";
import { among } from "../../library/locate-file.ts";
import { type CompareOptions, ratesIn } from "../../library/order.ts";
import { formOfPoint, pointOfForm } from "../../library/point-form.ts";
import { type Portfolio, portfolio, portfolioFile } from "../../library/portfolio.ts";
import { billForm, lastMemberOf } from "../../library/views.ts";
import { Held } from "../held.ts";
import { words } from "../language.ts";
import {
  download,
  downloadJson,
  filledIn,
  limitedTo,
  MOST_HELD_BYTES,
  type Services,
  type Upload,
  uploadOf,
} from "../requests.ts";
import { billView, chooserView, type Outcome } from "../views/bill.ts";
import { type BillQuery, FILE_INPUTS, usualQuery } from "../views/bill-form.ts";
import { link } from "../views/parts.ts";
import { portfolioView } from "../views/portfolio.ts";

// Nothing in a request may reach the library as a path. A file is named by the key of an upload, and finds no other
// file but those that were sent with it.

/** Even an empty file takes some room to hold. */
const LEAST_BYTES = 4096;

type Files = Record<(typeof FILE_INPUTS)[number], Upload[]>;

const isPoint = ({ name }: Upload): boolean => name.toLowerCase().endsWith(".json");

function filesOf(keys: string | undefined, uploads: Held<Upload>): Upload[] {
  const files = (keys?.split(",") ?? []).map((key) => uploads.get(key));
  if (files.includes(undefined)) throw new UrsoError("not-found", verbatim(words().page.fileGone));
  return files as Upload[];
}

async function loadedPoint({ point, meter }: Files): Promise<Awaited<ReturnType<typeof formOfPoint>> | undefined> {
  const file = point.find(isPoint) ?? point[0];
  return file && formOfPoint(file, among([...point, ...meter]));
}

async function optionsOf(query: BillQuery, files: Files): Promise<CompareOptions> {
  const typed = Object.entries(query).flatMap(([name, value]) => {
    const takes = isBillInput(name) ? descriptionOf(name).kind.takes : "file";
    return takes === "file" ? [] : [[name, takes === null || value]];
  });
  return {
    ...Object.fromEntries(typed),
    meter: files.meter.length > 0 ? files.meter : undefined,
    spot: files.spot[0],
    point: (await loadedPoint(files))?.rest,
    ...(files.rates[0] && { invoice: true, rates: await ratesIn(files.rates[0]) }),
  };
}

const orRefusal = <Result>(result: Promise<Result>): Promise<Result | UrsoError> =>
  result.catch((error) => (error instanceof UrsoError ? error : Promise.reject(error)));

function addPortfolioRoute(app: Hono, { session }: Services, uploads: Held<Upload>): void {
  /** Of files dropped together, the portfolio is the one that has a portfolio's header. */
  async function opened(files: Upload[], invoice: boolean): Promise<{ name: string; sheet: Portfolio }> {
    let refusal: unknown;
    for (const file of files.toSorted(
      (a, b) => Number(isPoint(a)) - Number(isPoint(b)) || a.bytes.length - b.bytes.length,
    )) {
      const sheet = await orRefusal(portfolio(session(), file, invoice ? { invoice } : {}, among(files)));
      if (sheet instanceof UrsoError) refusal ??= sheet;
      else if (sheet.namesTariffs) return { name: file.name, sheet };
    }
    throw refusal ?? new UrsoError("unreadable-file", message("no-portfolio-header"));
  }
  app.get("/portfolio", async (context) => {
    const { files, invoice, download: typed } = filledIn(context);
    const found = files ? await orRefusal((async () => opened(filesOf(files, uploads), Boolean(invoice)))()) : null;
    if (!typed || !found || found instanceof UrsoError)
      return context.html(await portfolioView({ files, invoice }, found));
    const format = formatOf({ format: typed }, PORTFOLIO_FORMATS);
    return download(context, `bills.${format}`, portfolioFile(found.sheet.results, format, words()));
  });
}

export function addBillRoutes(app: Hono, services: Services): void {
  const [{ session }, uploads] = [services, new Held<Upload>(MOST_HELD_BYTES)];
  addPortfolioRoute(app, services, uploads);

  const queryOf = (context: Context): BillQuery =>
    Object.fromEntries(Object.entries(filledIn(context)).filter(([name]) => isBillInput(name) || name === "rates"));
  const filesIn = (query: BillQuery): Files =>
    Object.fromEntries(FILE_INPUTS.map((name) => [name, filesOf(query[name], uploads)])) as Files;

  async function outcomeOf(query: BillQuery, files: Files): Promise<Outcome> {
    const [options, locate] = [await optionsOf(query, files), among([...files.point, ...files.meter])];
    const {
      suppliers: _suppliers,
      against: _against,
      customer: _customer,
      voltage: _voltage,
      use: _use,
      ...ofBill
    } = options;
    const bill = await rate(session(), ofBill, locate);
    const comparison = bill.tariff === null ? null : await orRefusal(compare(session(), options, locate));
    return { bill, comparison };
  }

  app.post("/meter", limitedTo(LARGEST_FILE), async (context) => {
    const upload = await uploadOf(context);
    const key = hashOf(Buffer.from(hashOf(upload.bytes) + upload.name)).slice(0, 12);
    return context.json({ key: uploads.set(key, upload, Math.max(LEAST_BYTES, upload.bytes.length)) });
  });
  app.get("/point", async (context) => {
    const query = queryOf(context);
    const files = filesIn(query);
    const loaded = await loadedPoint(files);
    const meter = files.meter.length > 0 && { meter: files.meter.map(({ name }) => name) };
    if (context.req.query("download"))
      return downloadJson(context, "point", pointOfForm(query, { ...loaded?.rest, ...meter }));
    const { ico, site } = (loaded?.rest ?? {}) as BillQuery;
    return context.redirect(
      link("/bill", {
        ...(ico ? { ico, site } : { decision: query.decision }),
        point: query.point,
        ...loaded?.fields,
        rate: 1,
      }),
      303,
    );
  });
  app.get("/bill", async (context) => {
    const { ico, entity, activity, site, ...given } = queryOf(context);
    const decision = given.decision ?? ((ico ?? entity) && lastMemberOf(session(), { ico, entity, activity, site }));
    if (!decision) return context.html(chooserView(session()));
    const files = await orRefusal((async () => filesIn(given))());
    const rest = files instanceof UrsoError ? {} : ((await loadedPoint(files))?.rest ?? {});
    const form = billForm(session(), decision, given.tariff, given.meter !== undefined || "meter" in rest);
    const query = { ...usualQuery(form, given, rest), decision };
    const outcome =
      files instanceof UrsoError ? files : context.req.query("rate") ? await orRefusal(outcomeOf(query, files)) : null;
    if (context.req.query("download") && outcome && "bill" in outcome)
      return downloadJson(context, `${decision} ${outcome.bill.from}`, outcome.bill);
    return context.html(
      billView(session(), { query, form, rest, files: files instanceof UrsoError ? {} : files }, outcome),
    );
  });
}
