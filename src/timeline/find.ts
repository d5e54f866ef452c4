import { UrsoError } from "../../base/errors.ts";
import { fold } from "../../base/fold.ts";
import type { Message } from "../../base/message.ts";
import { message, verbatim } from "../../base/message.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { ChainSelector } from "../../schemas/inputs.ts";
import type { Archive } from "../store/archive.ts";
import { type Chain, titleOf } from "./chain.ts";
import { chainsAround, chainWith } from "./relatives.ts";
import { Timeline } from "./timeline.ts";

const notStored = (archive: Archive, what: Message): UrsoError =>
  new UrsoError("not-found", message("not-stored", { what, path: archive.path }));

function noSuchNumber(archive: Archive, number: string): UrsoError {
  const last = archive.log.events(number).at(-1);
  if (last?.action !== "remove") return notStored(archive, verbatim(number));
  return new UrsoError(
    "not-found",
    message("was-removed", { id: number, by: last.by, reason: last.reason, on: last.at.slice(0, 10) }),
  );
}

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
  if (!decision) throw noSuchNumber(archive, number);
  return decision;
}

/** The documents whose entity has these words in its name. A list that names none is found by its text. */
function idsOfEntity(archive: Archive, name: string): string[] {
  const found = archive.list({ search: name });
  const named = found.filter((each) => fold(each.name ?? "").includes(fold(name)));
  return (named.length > 0 ? named : found.filter((each) => each.name === null)).map(({ id }) => id);
}

export function findChain(archive: Archive, { decision: number, ico, entity, activity, site }: ChainSelector): Chain {
  if (number) {
    const chain = chainWith(archive, number);
    if (!chain) throw noSuchNumber(archive, number);
    return chain;
  }
  if (!ico && !entity) throw new UrsoError("invalid-input", message("no-chain-named"));
  const ids = ico ? archive.ids({ ico }) : idsOfEntity(archive, entity ?? "");
  const fits = (member: Decision): boolean =>
    ids.includes(member.id) &&
    (activity ? member.activity === activity : member.activity !== "other") &&
    fold(member.entity.site ?? "").includes(fold(site ?? ""));
  const chains = chainsAround(archive, ids).filter(({ members }) => members.some(fits));
  const [chain, second] = chains;
  if (!chain)
    throw notStored(
      archive,
      ico
        ? message("decision-of-entity", { ico, activity: activity ?? null, site: site ?? null })
        : message("entity-named", { name: entity ?? "" }),
    );
  if (!second) return chain;
  const choices = chains.map((each) =>
    message("chain-choice", { id: each.members.at(-1)?.id ?? "", title: titleOf(each) }),
  );
  throw new UrsoError(
    "ambiguous",
    ico ? message("several-chains", { ico, choices }) : message("several-named", { name: entity ?? "", choices }),
  );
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
