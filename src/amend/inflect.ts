// Slovak declension, as far as "vo všetkých tvaroch" needs it: adjectives, and the noun that they agree with.

type Gender = "animate" | "inanimate" | "feminine" | "neuter";
const GENDERS: Gender[] = ["animate", "inanimate", "feminine", "neuter"];

/** The endings of six cases (nominative, genitive, dative, accusative, locative, instrumental), singular then plural. */
const endings = (list: string): string[][] => list.split(" ").map((each) => each.replaceAll("-", "").split("/"));

const HARD: Record<Gender, string[][]> = {
  animate: endings("ý ého ému ého om ým í ých ým ých ých ými"),
  inanimate: endings("ý ého ému ý om ým é ých ým é ých ými"),
  feminine: endings("á ej ej ú ej ou é ých ým é ých ými"),
  neuter: endings("é ého ému é om ým é ých ým é ých ými"),
};
const SOFTENED: Record<string, string> = { ý: "í", é: "ie", á: "ia", ú: "iu" };
const SHORTENED: Record<string, string> = { ý: "y", í: "i", é: "e", á: "a", ú: "u", ia: "a", ie: "e", iu: "u" };

/** A noun's ending in the nominative, its gender and its endings. The first that fits counts. `?` is a form that no rule gives. */
const NOUNS: [nominative: RegExp, gender: Gender, forms: string[][]][] = [
  [/(?<=teľ)$/, "animate", endings("- a ovi a ovi om ia ov om ov och mi")],
  [/(?<=(?:zákaz|účast|vlast|obchod|nájom|pracov)ník)$/, "animate", endings("- a ovi a ovi om ? ov om ov och mi")],
  [/(?<=robc|rávc|jemc)a$/, "animate", endings("a u ovi u ovi om ovia ov om ov och ami")],
  [/(?<=osť)$/, "feminine", endings("- i i - i ou i í iam i iach ami")],
  [/(?<=sieť|daň|reň)$/, "feminine", endings("- e i - i ou e í iam e iach ami")],
  [/ia$/, "feminine", endings("ia ie ii iu ii iou ie ií iám ie iách iami")],
  [/(?<=[cčšžľňj])a$/, "feminine", endings("a e i u i ou e ? iam e iach ami")],
  [/a$/, "feminine", endings("a y e u e ou y ? ám y ách ami")],
  [/ie$/, "neuter", endings("ie ia iu ie í ím ia í iam ia iach iami")],
  [/um$/, "neuter", endings("um a u um u om á í ám á ách ami")],
  [/(?<=[khg])o$/, "neuter", endings("o a u o u om á ? ám á ách ami")],
  [/o$/, "neuter", endings("o a u o e om á ? ám á ách ami")],
  [/(?<!r|^t|bl|[dí]t)ok$/, "inanimate", endings("ok ku ku ok ku kom ky kov kom ky koch kami")],
  [/(?<=[čšžľňjc])$/, "inanimate", endings("- a u - i om e ov om e och mi")],
  [/(?<=[khg])$/, "inanimate", endings("- u/a u - u om y ov om y och mi")],
  [/(?<=[^aeiouyáéíóúý])$/, "inanimate", endings("- u/a u - e om y ov om y och mi/ami")],
];

const LONG_LAST_SYLLABLE = /(?:[áéíóúýĺŕô]|i[aeu])[^aeiouyáéíóúýô]*$/;
const ADJECTIVE = /^(.{3,}?)([ýáéí]|(?<=[áéíóúýô][^aeiouy]{1,3})y|(?<=[cšž])(?:i[ae]?))$/;

/** After a long syllable an ending is short. */
const byRhythm = (stem: string, ending: string): string =>
  stem +
  (LONG_LAST_SYLLABLE.test(stem) ? ending.replace(/^(?:i[aeu]|[ýíéáú])/, (long) => SHORTENED[long] ?? long) : ending);

function adjectiveForms(word: string, gender: Gender, slot: number): string[] {
  const [, stem = word.slice(0, -1), own = ""] = ADJECTIVE.exec(word) ?? [];
  const [ending = ""] = HARD[gender][slot] ?? [];
  return [byRhythm(stem, /^[ií]/.test(own) ? ending.replace(/^[ýéáú]/, (hard) => SOFTENED[hard] ?? hard) : ending)];
}

function nounForms(word: string, slot: number): string[] {
  const [nominative, gender, forms] = NOUNS.find(([ending]) => ending.test(word)) ?? [];
  if (!nominative) return [word];
  const stem = word.replace(nominative, "");
  return (forms?.[slot] ?? []).map((ending) => {
    const hardened = /^[eií]/.test(ending) ? stem.replace(/[ťňľ]$/, (soft) => soft.normalize("NFD")[0] ?? soft) : stem;
    return ending === "?"
      ? "?"
      : gender !== "neuter" && /^(?:á|ia[mc])/.test(ending)
        ? byRhythm(hardened, ending)
        : hardened + ending;
  });
}

const isAdjective = (word: string, next: string | undefined): boolean =>
  (ADJECTIVE.test(word) && !(next === undefined && /(?:ia|ie)$/.test(word))) ||
  (next !== undefined && /(?:ny|na|ne|vá|vé)$/.test(word) && LONG_LAST_SYLLABLE.test(word.slice(0, -1)));

interface Term {
  words: string[];
  /** The index of the noun; past the last word for adjectives alone. What follows the noun does not change. */
  head: number;
  gender: Gender | null;
}

function termOf(lemma: string): Term {
  const words = lemma.split(" ");
  const isNumeral = (word: string, at: number): boolean =>
    at < words.length - 1 && /(?:ásť|sať|päť|šesť|\d)$/.test(word);
  const head = [...words, ""].findIndex((word, at) => !isAdjective(word, words[at + 1]) && !isNumeral(word, at));
  return { words, head, gender: NOUNS.find(([ending]) => ending.test(words[head] ?? "é"))?.[1] ?? null };
}

function formsOf({ words, head, gender: own }: Term, gender: Gender, slot: number): string[][] {
  return words.map((word, at) =>
    at === head
      ? nounForms(word, slot)
      : at < head && isAdjective(word, words[at + 1])
        ? adjectiveForms(word, own ?? gender, slot)
        : [word],
  );
}

const SLOTS = GENDERS.flatMap((gender) => Array.from({ length: 12 }, (_, slot) => ({ gender, slot })));
const escaped = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
/** A genitive plural has no ending, and a longer or another vowel: `vôd`, `sadzieb`. */
const bareGenitive = (word: string): string =>
  `${escaped(word.slice(0, -1).replace(/[aeiouyáéíóúý]?[^aeiouyáéíóúý]$/, ""))}(?:i[ae]|[áéíóúýôeo])${escaped(word.at(-2) ?? "")}`;

/** Finds a term in any of its forms. */
export function patternOfForms(lemma: string): RegExp {
  const term = termOf(lemma.toLowerCase());
  const alternatives = term.words.map((word, at) => {
    const forms = new Set(SLOTS.flatMap(({ gender, slot }) => formsOf(term, gender, slot)[at] ?? []));
    return `(?:${[...forms].map((form) => (form === "?" ? bareGenitive(word) : escaped(form))).join("|")})`;
  });
  return new RegExp(`(?<![\\p{L}\\d])${alternatives.join(" ?")}(?![\\p{L}\\d])`, "giu");
}

/** The new term in the form that the old one stands in; null where that form cannot be told or made. */
export function inflected(oldLemma: string, printed: string, newLemma: string): string | null {
  const [old, fresh] = [termOf(oldLemma.toLowerCase()), termOf(newLemma)];
  const own = printed.toLowerCase().split(" ");
  const standing =
    own.length === old.words.length
      ? own
      : old.words.map((word, at) =>
          at === old.words.length - 1
            ? printed.toLowerCase().replaceAll(" ", "").slice(old.words.slice(0, at).join("").length)
            : word,
        );
  const fits =
    (isStrict: boolean) =>
    ({ gender, slot }: (typeof SLOTS)[number]): boolean =>
      formsOf(old, gender, slot).every(
        (forms, at) => forms.includes(standing[at] ?? "") || (!isStrict && forms.includes("?")),
      );
  const slots = SLOTS.some(fits(true)) ? SLOTS.filter(fits(true)) : SLOTS.filter(fits(false));
  const oldNoun = old.words[old.head];
  const results = new Set(
    slots.map(({ gender, slot }) =>
      formsOf(fresh, gender, slot)
        .map(([form = "?"], at) => {
          const word = fresh.words[at] ?? "";
          // A noun that stays, even as the end of a longer word, keeps the very form that it had.
          return at === fresh.head && oldNoun && word.endsWith(oldNoun)
            ? word.slice(0, -oldNoun.length) + standing[old.head]
            : form;
        })
        .join(" "),
    ),
  );
  const [only, second] = results;
  return only === undefined || second !== undefined || only.includes("?") ? null : only;
}
