import { fold } from "../../base/fold.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import { closed, overlap } from "../../base/period.ts";
import type { ConsumptionBand } from "../../schemas/price.ts";
import type { Reading } from "../reading.ts";
import { meaningOf } from "../slovak/meaning.ts";
import type { Context, Draft } from "./draft.ts";

// System tariffs come in numbered groups, whose bands of consumption a document spells out once.

const GROUP = pattern(
  /(?:pasm[oea]|skupin[a-z]*|kategori[a-z]+)(?: odberatelov| odbernych miest)? (?:c\. )?(\d)\b|\bt[ps]s ?(\d)\b|\b(\d)\. skupin/g,
  {
    finds: ["v pasme 2", "skupina c. 1", "tps3", "2. skupina"],
    skips: ["skupina 2025"],
  },
);

const groupsIn = (folded: string): { at: number; number: string }[] =>
  [...folded.matchAll(GROUP)].map((match) => ({ at: match.index, number: match.slice(1).find(Boolean) ?? "" }));

export const groupOf = ({ near }: Context): string | undefined =>
  near.flatMap(({ text }) => groupsIn(fold(text)))[0]?.number;

/** The bands that a sentence gives its groups. */
export function groupsDefinedIn(folded: string): [string, ConsumptionBand][] {
  const groups = groupsIn(folded);
  return groups.flatMap(({ at, number }, index): [string, ConsumptionBand][] => {
    const { consumption } = meaningOf(folded.slice(groups.length === 1 ? 0 : at, groups[index + 1]?.at));
    return consumption ? [[number, consumption]] : [];
  });
}

export function withGroupsBanded(reading: Reading, drafts: Draft[]): Draft[] {
  const isGrouped = (draft: Draft): boolean =>
    draft.component.startsWith("system") && !draft.consumption && groupOf(draft.context) !== undefined;
  const stated = drafts.some(isGrouped)
    ? reading.sentencesOf("operative").flatMap(({ folded }) => groupsDefinedIn(folded))
    : [];
  const banded = drafts.map((draft) => {
    if (!isGrouped(draft)) return draft;
    const number = groupOf(draft.context);
    const named = drafts.find(
      (other) => other.consumption && other.component === draft.component && groupOf(other.context) === number,
    )?.consumption;
    const [band, ...others] = stated.filter(([each]) => each === number).map(([, each]) => each);
    const isOne = others.every((other) => JSON.stringify(other) === JSON.stringify(band));
    return { ...draft, consumption: named ?? (isOne ? band : null) ?? null };
  });
  return banded.map((draft) =>
    !draft.consumption &&
    banded.some(
      (other) => other.consumption && other.component === draft.component && overlap(closed(other), closed(draft)),
    )
      ? { ...draft, doubt: draft.doubt ?? message("no-band-of-consumption") }
      : draft,
  );
}
