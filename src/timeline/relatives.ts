import type { Decision } from "../../schemas/decision.ts";
import type { Archive } from "../store/archive.ts";
import { type Chain, chainsOf, ownRelations } from "./chain.ts";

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
      ...decisions.flatMap(({ entity: { ico, name } }) =>
        name && !ico
          ? archive
              .list({ search: name })
              .filter((each) => each.name === name)
              .map(({ id }) => id)
          : [],
      ),
    ];
    wanted = [...new Set(next)].filter((id) => !asked.has(id));
  }
  return [...found.values()];
}

export const chainsAround = (archive: Archive, seeds: string[]): Chain[] =>
  archive.reading(() => chainsOf(relatives(archive, seeds)));

/** The chain that holds or cites a number. */
export const chainWith = (archive: Archive, number: string): Chain | undefined =>
  chainsAround(archive, [number]).find(
    ({ members, missing }) => members.some(({ id }) => id === number) || missing.some((each) => each.number === number),
  );
