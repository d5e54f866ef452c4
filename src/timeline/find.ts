import type { Activity, Decision } from "../../schemas/decision.ts";
import { UrsoError } from "../../schemas/errors.ts";
import { fold } from "../../schemas/fold.ts";
import { typedIco } from "../billing/typed.ts";
import type { Archive } from "../store/archive.ts";
import { type Chain, chainsOf, describeChain, ownRelations } from "./chain.ts";
import { Timeline } from "./timeline.ts";

/** Names a chain by any of its members, or by its entity. */
export interface ChainSelector {
  decision?: string;
  ico?: string;
  activity?: Activity;
  /** Any part of the site's name. */
  site?: string;
}

/** Numbers are typed without their zeros, in lower case, or as in ÚRSO's file names. */
export function normalNumber(typed: string): string {
  const [, serial, year, suffix = "E"] =
    /^(\d{1,4}) ?[/_-] ?(\d{4})(?: ?[/_-] ?([a-z](?:-[a-z]{1,3})?))?$/i.exec(typed.trim()) ?? [];
  return serial ? `${serial.padStart(4, "0")}/${year}/${suffix.toUpperCase()}` : typed.trim();
}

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

const notStored = (archive: Archive, what: string): UrsoError =>
  new UrsoError("not-found", `${what} is not in ${archive.path}. \`urso list\` shows what is.`);

/** A stored document by its id, or a price list by the decision that it implements. */
export function findDecision(archive: Archive, typed: string): Decision {
  const number = normalNumber(typed);
  const implementsIt = ({ relations }: Decision): boolean =>
    relations.some((each) => each.type === "implements" && each.number === number);
  const decision =
    archive.decision(number) ??
    archive
      .citing([number])
      .flatMap((id) => archive.decision(id) ?? [])
      .findLast(implementsIt);
  if (!decision) throw notStored(archive, number);
  return decision;
}

export function findChain(archive: Archive, { decision, ico, activity, site }: ChainSelector): Chain {
  if (decision) {
    const number = normalNumber(decision);
    const chain = chainsAround(archive, [number]).find(
      ({ members, missing }) =>
        members.some(({ id }) => id === number) || missing.some((each) => each.number === number),
    );
    if (!chain) throw notStored(archive, number);
    return chain;
  }
  if (!ico) throw new UrsoError("invalid-input", "give --decision or --ico");
  const fits = (member: Decision): boolean =>
    member.entity.ico === typedIco(ico) &&
    (activity ? member.activity === activity : member.activity !== "other") &&
    fold(member.entity.site ?? "").includes(fold(site ?? ""));
  const chains = chainsAround(archive, archive.ids({ ico: typedIco(ico) })).filter(({ members }) => members.some(fits));
  const [chain, second] = chains;
  if (!chain) throw notStored(archive, `A price decision of IČO ${[ico, activity, site].filter(Boolean).join(", ")}`);
  if (!second) return chain;
  const choices = chains.map((each) => `  --decision ${each.members.at(-1)?.id}  ${describeChain(each)}`);
  throw new UrsoError(
    "ambiguous",
    `IČO ${ico} has ${chains.length} chains. Choose one with --activity, --site or:\n${choices.join("\n")}`,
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
