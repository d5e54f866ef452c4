import type { Use } from "../base/kinds.ts";
import { pattern } from "../base/pattern.ts";
import type { Source } from "../schemas/source.ts";
import type { Condition } from "../schemas/tariff.ts";
import { foldedOf, type Span, whole } from "./figures.ts";
import type { Label, Reading } from "./reading.ts";
import { COUNT, countOf, decimalOf, NUMBER } from "./slovak/numbers.ts";
import { codesIn } from "./slovak/tariff-codes.ts";

type WithoutSource<Each> = Each extends unknown ? Omit<Each, "source"> : never;
/** `printed` is the match in its original case. */
type Build = (groups: string[], printed: string) => WithoutSource<Condition> | null;

const LOW_BAND = String.raw`(?:\bnt\b|nizk[a-z]+ (?:pasm|tarif)[a-z]+)`;
const WEEKDAYS = { pon: "Mon", uto: "Tue", str: "Wed", stv: "Thu", pia: "Fri", sob: "Sat", ned: "Sun" };
const MOMENT = String.raw`(?:(${Object.keys(WEEKDAYS).join("|")})[a-z]+ )?(\d{1,2})[:.,](\d\d)(?: h[a-z.]*)?`;

function momentOf([day, hour = "", minute]: (string | undefined)[]): string {
  return `${day ? `${WEEKDAYS[day as keyof typeof WEEKDAYS]} ` : ""}${hour.padStart(2, "0")}:${minute}`;
}

const kwh = (kind: "yearly-kwh-below" | "yearly-kwh-at-most" | "yearly-kwh-from", words: string): [string, Build] => [
  `spotreb[^.;]{0,40}?(?:${words}) (${NUMBER}) ?kwh`,
  ([amount = ""]) => ({ kind, kwh: decimalOf(amount) ?? "0" }),
];
const use = (use: Use, words: string): [string, Build] => [words, () => ({ kind: "use", use })];

const PATTERNS = (
  [
    [
      `${LOW_BAND}[^.;]{0,45}?\\b(?<![:.])(${COUNT}) ?h(?:od[a-z]*\\.?)?(?: denne|/den| za den|\\)|$)`,
      ([hours = ""]) => ({ kind: "nt-hours", hoursPerDay: countOf(hours) }),
    ],
    [
      `${LOW_BAND}(?:(?!\\bvt\\b|vysok)[^.;]){0,80}?(?:od |(?<![\\d:]))${MOMENT}(?: do | ?- ?| a (?:sa )?konci (?:[a-z]+ ){0,3}o )${MOMENT}(?!,? (?:a )?(?:od )?\\d)`,
      (groups) => ({ kind: "nt-window", window: `${momentOf(groups)}-${momentOf(groups.slice(3))}` }),
    ],
    kwh("yearly-kwh-below", "(?:nizs|mens)[a-z]+ ako|pod"),
    kwh("yearly-kwh-at-most", "najviac|do|maximalne|nepresahuj[a-z]+"),
    kwh("yearly-kwh-from", "(?:vyss|vacs)[a-z]+ ako|nad|od|aspon|najmenej"),
    [
      `prikon[^.;]{0,70}?(?:nepresiahne|nepresahuje|vyssi ako|najviac|do|prekrocit|presiahnut) (${NUMBER}) ?w\\b`,
      ([watts = ""]) => ({ kind: "max-watts", watts: decimalOf(watts) ?? "0" }),
    ],
    [
      "(?:docasn|bez prerusenia)[^;]{0,120}?(?:max\\.|maximalne|najviac|najdlhsie) (\\d{1,3}) (?:kalendarnych )?dni",
      ([days]) => ({ kind: "max-days", days: Number(days) }),
    ],
    [
      "distribucn(?<=(?:podmienk|vyzaduje|len |iba )[^.]{0,130})[a-z]+ sadz[a-z]+ (?:[a-z]{1,3}\\d[a-z\\d-]{0,4}(?:, | alebo | a | az )?){1,12}",
      (_, printed) => ({ kind: "needs-distribution-tariff", tariffs: codesIn(printed) }),
    ],
    [
      `najviac (${COUNT}) ?-?krat (?:za|v|do) (?:kalendarn[a-z]+ )?rok`,
      ([times = ""]) => ({ kind: "max-connections", perYear: countOf(times) }),
    ],
    ["^(?:alebo )?s (?:obcasn|vynimocn)[a-z/ ]{2,25} prevadzk[a-z]+", () => ({ kind: "or-rare-use" })],
    use("unmetered", "nemeran[a-z]+ (?:odber|spotreb)|(?:odber|zariaden)[a-z]* bez merania"),
    use("temporary", "docasn[a-z]+ odber|kratkodob[a-z]+ odber"),
    use("seasonal", "sezonn[a-z]+ odber"),
    use("public-lighting", "verejn[a-z]+ osvetlen"),
    use("charging", "nabijac[a-z]+ stanic"),
    use("heat-pump", "tepeln[a-z]+ cerpadl"),
    use("heating", "vyhrevn[a-z]+ (?:elektrick[a-z]+ )?(?:vykurovan|spotrebic)(?<=(?:pre|s|vyuzivaju) [a-z ]{0,60})"),
  ] satisfies [string, Build][]
).map(([pattern, build]) => ({ pattern: new RegExp(pattern), build: build as Build }));

/** What the text about one tariff asks of those who use it. The first statement of each kind counts. */
export function conditionsIn(reading: Reading, spans: Span[], cells: Label[]): Condition[] {
  const conditions = new Map<string, Condition>();
  const add = (content: WithoutSource<Condition> | null, source: () => Source): void => {
    if (content && !conditions.has(content.kind)) conditions.set(content.kind, { ...content, source: source() });
  };
  for (const { needs, passage } of cells) {
    if (needs.length > 0)
      add({ kind: "needs-distribution-tariff", tariffs: needs }, () => reading.source(whole(passage)));
  }
  for (const span of spans) {
    const folded = foldedOf(span.passage).slice(span.start, span.end);
    for (const { pattern, build } of PATTERNS) {
      const match = pattern.exec(folded);
      if (!match) continue;
      const found = {
        passage: span.passage,
        start: span.start + match.index,
        end: span.start + match.index + match[0].length,
      };
      add(build(match.slice(1), span.passage.text.slice(found.start, found.end)), () => reading.source(found, span));
    }
  }
  return [...conditions.values()];
}

const SMALL_BUSINESS = pattern(/^(?:za )?mal(?:y|ym) podnik(?:om)? (?:je|sa rozumie|sa povazuje) /, {
  finds: ["malym podnikom je odberatel"],
  skips: ["malym podnikom sa uctuje"],
});

/** The limit in the definition of a small business, which holds for all the tariffs of businesses. */
export function limitOfSmallBusiness(reading: Reading): Condition | undefined {
  const definition = reading.sentencesOf("operative").find(({ folded }) => SMALL_BUSINESS.test(folded));
  return (
    definition &&
    conditionsIn(reading, [definition], []).find(
      ({ kind }) => kind === "yearly-kwh-at-most" || kind === "yearly-kwh-below",
    )
  );
}
