import { type Passage, passagesOf } from "../../base/document.ts";
import { fold } from "../../base/fold.ts";
import type { Activity } from "../../base/kinds.ts";
import { flatMapped } from "../../base/mapped.ts";
import { message } from "../../base/message.ts";
import { isScanned } from "../../base/scanned.ts";
import type { Entity } from "../../schemas/decision.ts";
import { foldedOf } from "../figures.ts";
import { finding } from "../finding.ts";
import type { Reading } from "../reading.ts";
import { sentencesOf } from "../slovak/sentences.ts";
import { companiesIn, LEGAL_FORM } from "./companies.ts";
import { openingOf } from "./identity.ts";
import { type Found, findAll, findFirst } from "./search.ts";

const ICO = /(?:\bico|ico(?=:)) ?:? ?(\d(?: ?\d){5,7})(?! ?\d{1,3}\b(?![.,]))(?!\d)/dg;

const BEFORE_NAME =
  /regulovan[a-z]+ subjekt[a-z]* ?:?(?: -)? (?:spolocnost[a-z]? )?|(?<!akciova )spolocnost(?:i|ou)? (?!s rucenim)|(?:dodavatel|prevadzkovatel)[a-z]*(?: [a-z]+){0,3}(?::| -) /g;
const FARTHEST_NAME = 260;

interface Naming extends Found {
  name: string | null;
  address: string | null;
  ico: string;
}

/** Reads `NAME, ADDRESS, IČO 12 345 678` backwards from the number. */
function namingAt(found: Found, knownName: string | null): Naming {
  const { passage, start: icoAt, groups } = found;
  const from = Math.max(0, icoAt - FARTHEST_NAME);
  const before = foldedOf(passage).slice(from, icoAt);
  const opening = [...before.matchAll(BEFORE_NAME)].at(-1);
  const known = knownName ? before.lastIndexOf(fold(knownName)) : -1;
  const sentence = sentencesOf(passage.text.slice(from, icoAt)).findLast(({ start, end }) =>
    LEGAL_FORM.test(before.slice(start, end)),
  );
  const start = from + (known >= 0 ? known : opening ? opening.index + opening[0].length : (sentence?.start ?? 0));
  const words = passage.text.slice(start, icoAt).replace(/[,;( ]+$/, "");
  const form = LEGAL_FORM.exec(fold(words));
  const nameEnd = form ? form.index + form[0].length : words.search(/, |$/);
  const isNamed = known >= 0 || opening !== undefined || (from === 0 && form !== null);
  const address = words.slice(nameEnd).replace(/^[, ]*(?:so s[ií]dlom|s[ií]dlo)?:? ?/i, "");
  return {
    ...found,
    start: isNamed ? start : icoAt,
    name: (isNamed && words.slice(0, nameEnd)) || null,
    address: (isNamed && address) || null,
    ico: (groups[0] ?? "").replaceAll(" ", "").padStart(8, "0"),
  };
}

const SITE =
  /(?:pre (?:prevadzku|lokalitu|oblast|areal)|v (?:lokalite|areali)|\((?:oblast|lokalita|prevadzka)|^(?:oblast|lokalita|prevadzka)):? (.{2,120}?)(?=,? ?(?:meni|urcuje|schvaluje|zrusuje|na obdobie|na rok|s ucinnostou|takto)\b| ?[()]|\.?$)/dg;

const postcodeOf = (address: string | null): string | undefined =>
  address
    ?.match(/\b\d{3} ?\d\d\b(?!\/)/g)
    ?.at(-1)
    ?.replace(" ", "");
const lettersOf = (text: string | null): string => fold(text ?? "").replace(/[^a-z\d]/g, "");

/** Only the extractor sees every place that names the entity, so it reports where they differ. */
function reportVariants(reading: Reading, first: Naming, others: Naming[]): void {
  const seen = new Set([lettersOf(first.name) + lettersOf(first.address)]);
  for (const other of others) {
    const key = lettersOf(other.name) + lettersOf(other.address);
    if (!other.name || !other.address || !first.address || seen.has(key)) continue;
    seen.add(key);
    const [postcode, otherPostcode] = [postcodeOf(first.address), postcodeOf(other.address)];
    const [what, a, b]: ["name" | "address" | "postcode", string | null, string] =
      lettersOf(other.name) !== lettersOf(first.name)
        ? ["name", first.name, other.name]
        : [postcode === otherPostcode ? "address" : "postcode", first.address, other.address];
    const said = message("entity-varies", { what, first: a ?? "", second: b });
    reading.findings.push(
      finding(
        `${what === "name" ? "name" : "address"}-varies`,
        what === "address" ? "info" : "warning",
        said,
        reading.source(other),
        { related: [reading.source(first)] },
      ),
    );
  }
}

/** A price list prints the name on a line of its own, away from the number. */
function letterheadName(opening: Passage[]): string | null {
  for (const passage of opening.filter(({ text }) => text.length < 120 && !/cenn[ií]k/i.test(text))) {
    const form = LEGAL_FORM.exec(foldedOf(passage));
    if (form) return passage.text.slice(0, form.index + form[0].length).replace(/^[^:]*: /, "");
  }
  return null;
}

/** The first that has a name. Of a scan's, whose letters may be misread, the first with the name that is printed most. */
function namingToTrust(namings: Naming[], passages: Passage[]): Naming | undefined {
  const named = namings.filter(({ name }) => name);
  if (!isScanned(named[0]?.passage)) return named[0] ?? namings[0];
  // A name that has lost its first letter stands inside every right one, so only whole words count.
  const timesPrinted = ({ name }: Naming): number =>
    passages.filter(({ text }) => ` ${text}`.includes(` ${name}`)).length;
  // So does one that has lost its legal form.
  const isWhole = ({ name }: Naming): number => Number(LEGAL_FORM.test(fold(name ?? "")));
  return named.toSorted((a, b) => isWhole(b) - isWhole(a) || timesPrinted(b) - timesPrinted(a))[0];
}

export function extractEntity(reading: Reading, activity: Activity): Entity {
  const { header, enacting } = openingOf(reading);
  const opening = [...enacting, ...header];
  const passages = [...new Set([...opening, ...flatMapped(reading.blocks, passagesOf)])];
  // A table of particulars has the word in one cell and the number in the next.
  const labelled = passages.filter((_, index) => /^I[ČC]O ?:?$/.test(passages[index - 1]?.text ?? ""));
  const printed = [...findAll(passages, ICO), ...findAll(labelled, /^(\d(?: ?\d){7})$/dg)];
  const companies = (reading.isPriceList ? passages : printed.length === 0 ? enacting : []).flatMap(companiesIn);
  // A supplier's list names the grid that it serves, and may name it first.
  const isSuppliers = reading.isPriceList && activity === "supply";
  const candidates = companies.filter(({ role }) => role !== "upper-grid" && (!isSuppliers || role !== "grid"));
  const issuer =
    candidates.find(({ role }) => role === "seller" && isSuppliers) ??
    candidates.find(({ role }) => role === (reading.isPriceList ? "grid" : "seller")) ??
    candidates[0];
  const icos = printed.filter(({ passage, start }) => {
    const owner = companies.findLast((each) => each.passage === passage && each.end <= start);
    return !owner || lettersOf(owner.name) === lettersOf(issuer?.name ?? null);
  });
  const letterhead = issuer?.name ?? (header.length === 0 && companies.length === 0 ? letterheadName(opening) : null);
  const namingsOf = (knownName: string | null): Naming[] =>
    icos.map((found) => namingAt(found, knownName)).filter(({ ico }, _, [first]) => ico === first?.ico);
  const own = namingsOf(letterhead);
  const naming = namingToTrust(own, passages);
  const site = findFirst(opening, SITE)?.groups[0] ?? null;
  const name = naming?.name ?? letterhead ?? (reading.isPriceList ? null : letterheadName(opening));
  if (!naming || !name)
    reading.report(
      "missing-entity",
      reading.isPriceList && name ? "info" : "warning",
      message("missing-entity", { what: naming ? "name" : "IČO" }),
      null,
    );
  if (!naming)
    return {
      name,
      ico: null,
      address: null,
      site,
      source: issuer ? reading.source(issuer) : null,
      needsReview: !reading.isPriceList || !name,
    };
  reportVariants(reading, naming, namingsOf(name));
  return { name, ico: naming.ico, address: naming.address, site, ...reading.fact(naming) };
}
