import type { Input } from "../../schemas/inputs.ts";
import { bytesOf, nameOf, naming } from "../read/files.ts";
import { jsonIn } from "../read/json.ts";
import type { BillInput } from "./inputs.ts";
import { descriptionOf } from "./inputs.ts";
import type { LocateFile } from "./locate-file.ts";
import { readPoint } from "./point.ts";

// A point's file and the fields of the bill's form, each from the other.

type Json = Record<string, unknown>;
type Fields = Partial<Record<BillInput, string>>;

const PLAIN: BillInput[] = [
  ...([
    "decision",
    "supply",
    "supplyTariff",
    "tariff",
    "variant",
    "breaker",
    "rk",
    "rkMonths",
    "mrk",
    "watts",
  ] as const),
  ...(["yearlyKwh", "vulnerable", "trialOperation", "ntHours", "meterPoint", "meterMultiplier"] as const),
];
const TRANSFORMER = {
  transformer: "kva",
  transformerCore: "core",
  transformerKv: "kv",
  transformerLosses: "lossesPercent",
  compensated: "compensated",
};
const TOTALS: BillInput[] = ["kwh", "vt", "nt", "peak", "peakFedIn", "kvarh", "kvarhSupplied"];

const textsOf = (pairs: [string, unknown][]): Fields =>
  Object.fromEntries(
    pairs.flatMap(([name, value]) =>
      value === undefined || value === false ? [] : [[name, value === true ? "on" : String(value)]],
    ),
  );

/** What the form can show of a point's file, and the rest. A field that changes over time stays in the rest. */
export async function formOfPoint(file: Input, locate: LocateFile): Promise<{ fields: Fields; rest: Json }> {
  await readPoint(file, locate);
  const { transformer = {}, ...point } = (await naming(nameOf(file), async () =>
    jsonIn(await bytesOf(file)),
  )) as Json & { transformer?: Json };
  const [changing, readings] = [
    ((point.contract ?? []) as Json[]).flatMap(Object.keys),
    (point.readings ?? []) as Json[],
  ];
  const only = readings.length === 1 && readings[0]?.from ? readings[0] : {};
  const shown: string[] = PLAIN.filter((name) => !changing.includes(name));
  return {
    fields: textsOf([
      ...shown.map((name): [string, unknown] => [name, point[name]]),
      ...Object.entries(TRANSFORMER).map(([input, name]): [string, unknown] => [input, transformer[name]]),
      ...Object.entries(only),
    ]),
    rest: Object.fromEntries(
      Object.entries(point).filter(([name]) => !shown.includes(name) && !(name === "readings" && only.from)),
    ),
  };
}

/** The form as a point's file, over what a loaded one said beside. */
export function pointOfForm(fields: Fields, rest: Json = {}): Json {
  const given = (names: [input: string, name: string][]): Json =>
    Object.fromEntries(
      names.flatMap(([input, name]) => {
        const text = fields[input as BillInput];
        return text ? [[name, descriptionOf(input as BillInput).kind.takes === null || text]] : [];
      }),
    );
  const same = (inputs: BillInput[]): Json => given(inputs.map((name) => [name, name]));
  const [transformer, totals] = [given(Object.entries(TRANSFORMER)), same(TOTALS)];
  return {
    ...rest,
    ...same(PLAIN),
    ...(fields.transformer && { transformer }),
    ...(fields.feedInMrk && { production: { ...(rest.production as Json), mrk: fields.feedInMrk } }),
    ...(Object.keys(totals).length > 0 && { readings: [{ ...same(["from", "to"]), ...totals }] }),
  };
}
