import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import { fold } from "../../base/fold.ts";
import { matchesOf } from "../../base/matches.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import { allColumnsOf, unitIn } from "./columns.ts";
import type { Layout } from "./layout.ts";
import { decimalsOf, withValues } from "./values.ts";

// A meter behind current transformers counts a fraction of the energy. Its file may or may not have made up for that.

export const NAMES_MULTIPLIER = pattern(/nasobitel|konstant|multiplier|\bprevod|\bkoeficient|\bct ratio/, {
  finds: ["nasobitel", "konstanta merania"],
  skips: ["pred vynasobenim"],
});
const STATED = pattern(
  /(?:nasobitel|konstant|multiplier|koeficient)[^\d\n]{0,40}(\d+(?:[.,]\d+)?)(?! ?\/ ?\d|[\d.,]* ?imp)/,
  {
    finds: ["konstanta merania: 30"],
    skips: ["konstanta 1000 imp/kwh"],
  },
);
const RATIO = pattern(/(?:prevod|mt[pn]|ptp|ct ratio)[^\d\n]{0,30}(\d+) ?a? ?[/:] ?(\d+)/g, {
  finds: ["prevod mtp: 150/5 a"],
  skips: ["prevod 30"],
});
export const NOT_MULTIPLIED = pattern(
  /\bne(?:vy|pre)nasoben|nie su (?:[a-z]+ )?(?:vy|pre)nasoben|nezahrn|nezohladn|neobsahuju|sekundarn|pred (?:vy|pre)?nasoben|bez (?:[a-z]+ )?(?:nasobitel|konstant|prevod)|(?:treba|potrebne|nutne)[a-z ]{0,20} (?:vy|pre)?nasobit|(?:vy|pre)nasobte|secondary|not multiplied/,
  {
    finds: ["sekundarne (nevynasobene)", "odber pred vynasobenim", "hodnoty treba vynasobit"],
    skips: ["uz vynasobene"],
  },
);
const MULTIPLIED = pattern(
  /(?:vy|pre)nasoben|primarn|(?:vratane|po|s) (?:[a-z]+ )?(?:nasobitel|konstant)|zahrn|zohladn|zapocitan|prepocitan|primary|multiplied|applied|included/,
  {
    finds: ["primarne (uz vynasobene)"],
    skips: ["nasobitel 40"],
  },
);
const DENIED = pattern(/(?:(?:vy|pre)nasoben|zahrn|zohladn|zapocitan|aplikovan|uplatnen)[^\n:]{0,30}:? +nie\b/, {
  finds: ["nasobitel zahrnuty: nie"],
  skips: ["zahrnuty: ano"],
});

function statedIn(heading: string): string | undefined {
  const ratios = matchesOf(heading, RATIO).map(([, primary = "1", secondary = "1"]) =>
    new Exact(primary).div(Number(secondary) || 1),
  );
  return (
    STATED.exec(heading)?.[1]?.replace(",", ".") ??
    (ratios.length > 0 ? ratios.reduce((a, b) => a.times(b)).toString() : undefined)
  );
}

/** The layout with its quantities as they were on the primary side. `given` overrides what the file says. */
export function withMultiplier(
  layout: Layout,
  given: string | undefined,
): { layout: Layout; notes: Message[]; warnings: Message[] } {
  const { rows, headers, heading, columns } = layout;
  const column = given ? -1 : headers.findIndex((header) => NAMES_MULTIPLIER.test(fold(header)) && !unitIn(header));
  const factors = column < 0 ? null : decimalsOf(rows, { index: column, header: "", unit: null });
  const factor = given ?? factors?.find((each) => each && Number(each) !== 1) ?? statedIn(heading);
  const own = fold((columns.active ?? columns.vt)?.header ?? "");
  const words = NOT_MULTIPLIED.test(own) || MULTIPLIED.test(own) ? own : heading;
  const isRaw = given !== undefined || NOT_MULTIPLIED.test(words) || DENIED.test(words);
  if (!factor && isRaw && /nasob|konstant|multipl/.test(words))
    throw new UrsoError("missing-input", message("multiplier-missing"));
  if (!factor || Number(factor) === 1) return { layout, notes: [], warnings: [] };
  if (!isRaw)
    return MULTIPLIED.test(words)
      ? { layout, notes: [message("already-multiplied", { factor })], warnings: [] }
      : { layout, notes: [], warnings: [message("multiplier", { factor })] };
  let last = factor;
  const multipliers = rows.map((_, at) => {
    last = factors?.[at] ?? last;
    return last;
  });
  return {
    layout: withValues(
      layout,
      allColumnsOf(columns),
      (value, at) => value && new Exact(value).times(multipliers[at] ?? 1).toFixed(),
    ),
    notes: [message("multiplied", { factor })],
    warnings: [],
  };
}
