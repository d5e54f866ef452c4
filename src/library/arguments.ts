import { UrsoError } from "../../base/errors.ts";
import { message } from "../../base/message.ts";
import { MARKET_LOAD } from "./inputs.ts";

// What each method of a store takes, for programs that have no types to tell them.

/** A type, with `?` where it may be left out; or the only options that an object may have. */
type Expected = `${"string" | "object" | "array"}${"" | "?"}` | readonly string[];

const OF_DOCUMENT = ["decision", "by", "reason", "undo", "revision"];
const OF_CORRECTION = ["decision", "place", "action", "fields", "list", "rules", "reason", "by", "revision"];
const OF_MARKET = ["on", "tariff", "activity"];

// Released methods pass over options that they do not know, and programs may count on that.
const ARGUMENTS: Record<string, Expected[]> = {
  ...Object.fromEntries(
    ["prices", "terms", "chain", "diff", "correct", "rate", "compare", "wording"].map((name) => [name, ["object"]]),
  ),
  ...Object.fromEntries(["list", "decisions", "consolidated", "export"].map((name) => [name, ["object?"]])),
  ...Object.fromEntries(["audit", "queue", "log"].map((name) => [name, ["string?"]])),
  ingest: ["array", "object?"],
  reextract: ["array?", "object?"],
  show: ["string"],
  sentences: ["string"],
  cost: ["object", "object"],
  preview: [OF_CORRECTION],
  approve: [OF_DOCUMENT],
  remove: [OF_DOCUMENT],
  allPrices: [OF_MARKET],
  market: [[...OF_MARKET, "price", ...MARKET_LOAD]],
};

export function checkArguments(method: string, given: unknown[]): void {
  (ARGUMENTS[method] ?? []).forEach((expected, index) => {
    const [value, kind] = [given[index], typeof expected === "string" ? expected : "object"];
    const actual = Array.isArray(value) ? "array" : value === null ? "null" : typeof value;
    if (!kind.startsWith(actual) && !(kind.endsWith("?") && (value === undefined || value === null)))
      throw new UrsoError(
        "invalid-input",
        message("wrong-argument", { method, at: index + 1, kind: kind.replace("?", "") }),
      );
    // A correction that was meant as a trial must never be stored.
    const isTrial = method === "correct" && (value as { dryRun?: unknown }).dryRun;
    const known = isTrial ? OF_CORRECTION : typeof expected === "string" ? null : expected;
    const option = known && Object.keys(value as object).find((name) => !known.includes(name));
    if (known && option)
      throw new UrsoError("invalid-input", message("unknown-option", { method, option, known: [...known] }));
  });
}
