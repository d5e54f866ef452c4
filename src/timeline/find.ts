import { UrsoError } from "../../base/errors.ts";
import { fold } from "../../base/fold.ts";
import type { Message } from "../../base/message.ts";
import { message, verbatim } from "../../base/message.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { ChainSelector } from "../../schemas/inputs.ts";
import type { Archive } from "../store/archive.ts";
import { type Chain, chainsOf, ownRelations, titleOf } from "./chain.ts";
import { Timeline } from "./timeline.ts";

/** The seeds, the documents of their entities, and all that they cite or are cited by. */
function relatives(archive: Archive, seeds: string[]): Decision[] {
  const [found, asked] = [new Map<string, Decision>(), new Set<string>()];
  for (let wanted = seeds; wanted.length > 0; ) {
    for (const id of wanted) asked.add(id);
    const decisions = wanted.flatMap((id) => archive.decision(id) ?? []);
    for (const decision of decisions) found.set(decision.id, decision);
    const icos = new Set(decisions.flatMap(({ entity }) => entity.ico ?? []));
    const next = [
      ...archive.citing(wanted),
      ...decisions.flatMap(ownRelations).map(({ number }) => number),
      ...[...icos].flatMap((ico) => archive.ids({ ico })),
    ];
    wanted = [...new Set(next)].filter((id) => !asked.has(id));
  }
  return [...found.values()];
}

const chainsAround = (archive: Archive, seeds: string[]): Chain[] =>
  archive.reading(() => chainsOf(relatives(archive, seeds)));

const notStored = (archive: Archive, what: Message): UrsoError =>
  new UrsoError("not-found", message("not-stored", { what, path: archive.path }));

/** A stored document by its id, or a price list by the decision that it implements. */
export function findDecision(archive: Archive, number: string): Decision {
  const implementsIt = ({ relations }: Decision): boolean =>
    relations.some((each) => each.type === "implements" && each.number === number);
  const decision =
    archive.decision(number) ??
    archive
      .citing([number])
      .flatMap((id) => archive.decision(id) ?? [])
      .findLast(implementsIt);
  if (!decision) throw notStored(archive, verbatim(number));
  return decision;
}

export function findChain(archive: Archive, { decision: number, ico, activity, site }: ChainSelector): Chain {
  if (number) {
    const chain = chainsAround(archive, [number]).find(
      ({ members, missing }) =>
        members.some(({ id }) => id === number) || missing.some((each) => each.number === number),
    );
    if (!chain) throw notStored(archive, verbatim(number));
    return chain;
  }
  if (!ico) throw new UrsoError("invalid-input", message("no-chain-named"));
  const fits = (member: Decision): boolean =>
    member.entity.ico === ico &&
    (activity ? member.activity === activity : member.activity !== "other") &&
    fold(member.entity.site ?? "").includes(fold(site ?? ""));
  const chains = chainsAround(archive, archive.ids({ ico: ico })).filter(({ members }) => members.some(fits));
  const [chain, second] = chains;
  if (!chain)
    throw notStored(archive, message("decision-of-entity", { ico, activity: activity ?? null, site: site ?? null }));
  if (!second) return chain;
  const choices = chains.map((each) =>
    message("chain-choice", { id: each.members.at(-1)?.id ?? "", title: titleOf(each) }),
  );
  throw new UrsoError("ambiguous", message("several-chains", { ico, choices }));
}

export const findTimeline = (archive: Archive, selector: ChainSelector): Timeline =>
  new Timeline(findChain(archive, selector), archive);

/** Every chain of the store once, with only one entity's documents in memory at a time. */
export function* allChains(archive: Archive, ids: string[] = archive.ids()): Generator<Chain> {
  const [wanted, seen] = [new Set(ids), new Set<string>()];
  for (const id of ids) {
    for (const chain of seen.has(id) ? [] : chainsAround(archive, [id])) {
      const isNew = chain.members.some((member) => wanted.has(member.id) && !seen.has(member.id));
      for (const member of chain.members) seen.add(member.id);
      if (isNew) yield chain;
    }
  }
}

/** Works out what is in force in the amended chains that some documents belong to, and keeps it. */
export function keepConsolidations(archive: Archive, ids: string[]): void {
  const changed = new Set(ids);
  const seeds = archive.amending().flatMap(({ id, number }) => (changed.has(id) || changed.has(number) ? id : []));
  for (const chain of allChains(archive, [...new Set(seeds)])) new Timeline(chain, archive).keepConsolidations();
}
