import type { Situation } from "../../../base/kinds.ts";
import { PLANTS, RARE_SITUATIONS } from "../../../base/kinds.ts";
import type { Test } from "../../../schemas/composed.ts";
import { Bag, isTrait } from "../../grammar/bag.ts";
import type { Kind, Token } from "../../grammar/token.ts";
import { topicAfter } from "../clauses.ts";
import type { Found } from "../frame.ts";
import { inSituation } from "../frame.ts";
import type { Draft, Progress } from "../read-sentence.ts";
import { readSentence } from "../read-sentence.ts";
import { feedInMrk, higherRk, jointPeak, missingBreaker, nestedOperatorPays, wronglyLinked } from "./capacity.ts";
import type { Parted, SpecialFrame } from "./proviso.ts";
import { isFigure, parted, printedProviso, situationsIn } from "./proviso.ts";
import {
  bestLevel,
  countsAsHousehold,
  moveTariff,
  needsTariff,
  rebillFailedTest,
  rebillWrongTariff,
  seasonalTest,
  utilisationTest,
} from "./tariff-choice.ts";
import { billedWhateverTheLaw, billedWhileCutOff, chapterSetAside, idleCompensation } from "./waivers.ts";

const FRAMES: SpecialFrame[] = [
  seasonalTest,
  utilisationTest,
  rebillFailedTest,
  rebillWrongTariff,
  moveTariff,
  needsTariff,
  countsAsHousehold,
  bestLevel,
  missingBreaker,
  jointPeak,
  wronglyLinked,
  higherRk,
  nestedOperatorPays,
  feedInMrk,
  billedWhileCutOff,
  billedWhateverTheLaw,
  chapterSetAside,
  idleCompensation,
];

/** The rules that hold only for a point that declares their situation, and so need its proviso beside them. */
const isDeclared = ({ when = [] }: Found): boolean => situationsIn(when).some(isRare);
const isRare = (situation: Situation): boolean =>
  (RARE_SITUATIONS as readonly string[]).includes(situation) && situation !== "on-request";

function withRules(before: Progress, rules: Found[], sentence: Parted, text: string, at: number): Progress {
  const proviso = printedProviso(sentence, text);
  const drafts = rules.map(
    (rule): Draft => ({ ...rule, when: rule.when ?? [], at, ...(proviso && isDeclared(rule) && { proviso }) }),
  );
  const rare = sentence.situations.filter(isRare);
  return {
    ...before,
    rules: [...before.rules, ...drafts],
    tests: rare.length > 0 ? [{ on: "situation", among: rare }] : [],
    topic: topicAfter(sentence.core, rules, before.topic),
  };
}

export const mayBeSpecial = (tokens: Token[], around: Test[]): boolean =>
  around.some(({ on }) => on === "situation") ||
  tokens.some(({ is, test }) => test?.on === "situation" || is === "BEST_LEVEL" || is === "UTILISATION");

/** Reads a sentence by the frames for rare situations. `around` are the tests of its headings and of what it leans on. */
export function readSpecial(tokens: Token[], text: string, before: Progress, around: Test[]): Progress | null {
  const sentence = parted(tokens, around);
  for (const frame of FRAMES) {
    const [core, proviso] = [new Bag(sentence.core), new Bag(sentence.proviso)];
    const rules = frame(core, proviso, sentence.situations);
    if (rules && core.leftOver.length === 0 && core.tests.length === 0 && !proviso.leftOver.some(isFigure))
      return withRules(before, rules, sentence, text, tokens[0]?.start ?? 0);
  }
  return null;
}

/** How a request for a waiver is made and granted. The user who declares the waiver has been through that. */
const OF_APPROVAL: Kind[] = ["CONSENT", "NOTICE", "REQUEST", "MAY"];

/** The conditions of each way to be in the sentence's situation; null if its proviso has a figure that none uses. */
function waysOf({ proviso: tokens, situations }: Parted): Test[][] | null {
  const proviso = new Bag(tokens);
  const base = (["producer", "feed-in"] as const)
    .filter((each) => situations.includes(each))
    .slice(0, 1)
    .map(inSituation);
  const plants = situations.filter((each) => (PLANTS as readonly string[]).includes(each));
  const named = plants.length > 0 ? plants : situations.filter(isRare);
  const limit =
    named.includes("hydro") && proviso.peek("COMPARE")?.relation === "<="
      ? proviso.take("AMOUNT", ({ unit }) => unit === "kW")
      : undefined;
  if (proviso.leftOver.some(isFigure)) return null;
  const among = named.filter((each) => !limit || each !== "hydro");
  const isExceeded: Test[] = tokens.slice(0, 4).some(({ is, limits }) => is === "EXCESS" && limits?.includes("rk"))
    ? [{ on: "rkExcess", is: ">", than: { value: "0" } }]
    : [];
  return [
    ...(among.length > 0 ? [[...base, { on: "situation", among } as Test, ...isExceeded]] : []),
    ...(limit?.value
      ? [[...base, inSituation("hydro"), { on: "installedKw", is: "<=", than: { value: limit.value } } as Test]]
      : []),
  ];
}

/** Reads what follows from a rare situation by the ordinary frames, once its proviso is set apart. */
export function readUnderProviso(tokens: Token[], text: string, before: Progress, tariffs: string[]): Progress | null {
  const sentence = parted(tokens, []);
  const ways = sentence.situations.some(isRare) ? waysOf(sentence) : null;
  if (!ways) return null;
  const last = sentence.core.at(-1)?.start ?? 0;
  const core = tokens.filter((token, at) =>
    sentence.core.includes(token)
      ? !OF_APPROVAL.includes(token.is) &&
        !isTrait(token.test, "situation") &&
        !(token.is === "SET" && tokens[at + 1]?.is === "CLAUSE")
      : token.is === "WHILE" && token.start < last,
  );
  const read = readSentence(core, { ...before, rules: [], tests: [] }, tariffs, () => false);
  if (!read?.rules.length) return null;
  const rules = ways.flatMap((way) => read.rules.map((rule) => ({ ...rule, when: [...way, ...rule.when] })));
  return withRules(before, rules, sentence, text, tokens[0]?.start ?? 0);
}
