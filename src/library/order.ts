import type { z } from "zod";
import { UrsoError } from "../../base/errors.ts";
import { faultOf } from "../../base/fault.ts";
import type { Message } from "../../base/message.ts";
import { message, verbatim } from "../../base/message.ts";
import type { ChainSelector, ComparisonInputs, Input, Order } from "../../schemas/inputs.ts";
import type { StatutoryRate, statutoryRateSchema } from "../../schemas/statutory.ts";
import { doubtsOnThousands } from "../meter/thousands.ts";
import { bytesOf, nameOf, naming } from "../read/files.ts";
import type { BillInput } from "./inputs.ts";
import { descriptionOf, type INPUTS, isBillInput } from "./inputs.ts";
import { onDisk } from "./locate-file.ts";
import { named } from "./typed.ts";

type Given<Names extends BillInput> = { [Name in Names]?: Parameters<(typeof INPUTS)[Name]["kind"]["read"]>[0] };

/** The flags of `urso rate`, in camel case. Numbers and dates may be typed the Slovak way. */
export interface BillOptions extends Given<Exclude<BillInput, keyof ComparisonInputs>> {
  /** Statutory rates that take the place of the built-in ones on their days. */
  rates?: z.input<typeof statutoryRateSchema>[];
}

export interface CompareOptions extends BillOptions, Given<keyof ComparisonInputs> {}

export type SelectorOptions = Given<keyof ChainSelector>;

const QUANTITIES = ["kWh", "kW", "W", "kVArh", "kVA"];

/** The door: what a person typed or a program gave, as values. */
export function orderOf(options: Given<BillInput>): Order {
  const [values, doubts]: [Record<string, unknown>, Message[]] = [{}, []];
  for (const [input, given] of Object.entries(options)) {
    if (given === undefined || given === null || !isBillInput(input)) continue;
    const { kind, with: others } = descriptionOf(input);
    if (others?.every((other) => options[other] === undefined)) continue;
    values[input] = kind.read(given as never, input);
    if (QUANTITIES.includes(kind.takes ?? "")) doubts.push(...doubtsOnThousands(named(input), given));
  }
  return { ...values, doubts };
}

/** The same, over what the point's file says. A flag also sets aside the file's later changes of its field. */
export async function orderWithPoint({ point, ...options }: Given<BillInput>, locate = onDisk): Promise<Order> {
  if (point === undefined) return orderOf(options);
  const file = await (await import("./point.ts")).readPoint(point, locate);
  const flags = orderOf(file.meter && options.meter === undefined ? { ...options, meter: file.meter } : options);
  const overridden = [
    ...Object.keys(flags),
    ...(flags.rk ? ["rkAmps"] : []),
    ...(flags.decision || flags.ico || flags.entity ? ["decision", "ico", "entity"] : []),
  ];
  const without = <Fields extends object>(fields: Fields, kept = ""): Fields =>
    Object.fromEntries(
      Object.entries(fields).filter(([name]) => name === kept || !overridden.includes(name)),
    ) as Fields;
  const order = {
    ...without(file),
    ...flags,
    changes: file.changes?.map((change) => without(change, "from")),
    doubts: [...file.doubts, ...flags.doubts],
  };
  const hasTotals = (flags.kwh ?? flags.vt) !== undefined && options.meter === undefined;
  return hasTotals ? { ...order, meter: undefined } : order;
}

export async function typedRates(given: unknown): Promise<StatutoryRate[]> {
  const { statutoryRateSchema } = await import("../../schemas/statutory.ts");
  const { data, error } = statutoryRateSchema.array().safeParse(given, { reportInput: true });
  if (!data) throw new UrsoError("invalid-input", message("invalid-rates", { faults: error.issues.map(faultOf) }));
  return data.map(({ source, caveat, ...rate }) => ({
    ...rate,
    source: source === undefined ? message("users-table") : verbatim(source),
    caveat: caveat === null ? null : verbatim(caveat),
  }));
}

/** A JSON file of statutory rates, as `rates` takes them. */
export function ratesIn(file: Input): Promise<BillOptions["rates"]> {
  return naming(
    nameOf(file),
    async () => (await import("../read/json.ts")).jsonIn(await bytesOf(file)) as BillOptions["rates"],
  );
}
