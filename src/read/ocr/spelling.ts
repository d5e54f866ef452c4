import { fold } from "../../../base/fold.ts";
import { pattern } from "../../../base/pattern.ts";

// What the Slovak model makes of signs, units and the words of a tariff table. Nothing here turns one digit into another.

const slip = (expression: RegExp, example: string, right: string): [RegExp, string] => [
  pattern(expression, { finds: [example] }),
  right,
];

const SLIPS = [
  slip(/£|(?<=^[([]?)[ČCE6é&](?=\/(?:[kM]W|A\b|mes|[kM]VA))/g, "Č/MWh", "€"),
  slip(/^[—–−]+$|^[„—–−](?=\d+,\d+$)/, "—", "-"),
  slip(/^[lI](?=A$|kW$)/, "lA", "1"),
  slip(/^(?:IL[.,]?|I[l1][.,]|[l1]I[.,])$/, "IL", "II."),
  slip(/^(?:I[Il]L[.,]?|I(?:[l1][Il1]|I[l1])[.,])$/, "IIL", "III."),
  slip(/^za[lI1](?=A$|kW$)/, "zalA", "za 1 "),
  slip(/^(?:J[TI][/INV]{0,2}[VN]T|VT[/IUl1]?JI?[TI]|VT[/AIl1]{1,2}T)$/, "JTIVT", "JT/VT"),
  slip(/(?<=^\(?)\$[8$]?$/, "$8", "§"),
  slip(/^(?:S[kK]{1,2})(?=\/[kM]W)/, "SK/MWh", "Sk"),
  slip(/(?<=\dh|kWh)[vVlI]{1,2}(?=deň|A\))/, "8hvdeň", "/"),
  slip(/^NŇ+$|^NNŇ$/, "NNŇ", "NN"),
  slip(/^[.,:;·'"“|]+ ?(?=[\dA-Z€])/, ".3-mesačná", ""),
  slip(/(?<=^\d\d?)[.,](?=[A-Z]{1,3}[\d?!|])/, "3.DD3", ". "),
  slip(/(?<=^[A-Z]\d-)(?:ŇN|NŇ|Ň)$/, "X2-ŇN", "N"),
  slip(/^[Il](?=3-mes)/, "I3-mesačná", ""),
  slip(/(?<=\p{Ll}{3})-(?=(?:pri|za|pre|na)$)/u, "straty-pri", " "),
  slip(/(?<=^|\d ?)[kK][vV]y?(?=$|\d|,)/g, "22kv", "kV"),
  slip(/(?<=^[13])[X×](?=\d)/, "3X25A", "x"),
  slip(/(?<=^(?:C|DD?|DMP))[Il!](?=0?[.,:]?$)/, "Cl", "1"),
  slip(/^[1l](?=[ČC][O0]:?$)/, "1ČO:", "I"),
  slip(/(?<=^I[ČC])0(?=:?$)/, "IČ0", "O"),
  slip(/(?<=\d,\d+)[-.](?=[€E]\/|€$)|(?<=kV)\.(?=\d)/g, "47,41.€/MWh", " "),
  slip(/(?<=x\d+A) a$/, "3x10A a", ""),
  slip(/(?<=^(?:C|DMP)1) (?=[01]$)/, "DMP1 1", ""),
  slip(/^[DIl|\]](?=2-mesa)/, "D2-mesačná", "1"),
  slip(/^-(?=[JVN]T$)/, "-JT", ""),
  slip(/^Hi$/, "Hi", "HI"),
  slip(/(?<=\S) [.,:;'"|]$/, "€/MWh .", ""),
  slip(/^NI$/, "NI", "NT"),
  slip(/^C\)$/, "C)", "c)"),
  slip(/^€\/?kw{1,2}$/i, "€kw", "€/kW"),
  slip(/(?<=(?:^|[/([])[kM])[Ww]{1,2}(?:[hbk]{1,2}|[lI][ir])(?=$|[/)\],.*])/, "Eur/kWhb)", "Wh"),
  slip(/(?<=[/([])Kk?(?=W)|(?<=\/)kK(?=W)/, "€/KWh", "k"),
  slip(/(?<=[€k]\/|Eur\/)Á(?=\/|$)/, "Sk/Á/mes.", "A"),
  slip(/(?<=^|\/)(?:[TI]?[Mm]|r[nm]|in)es[.,]+(?=$|[)\]])/, "Sk/A/TMes,", "mes."),
  slip(/(?<=\p{Ll}{2})[.·‚,](?=\p{Ll}{3,}[.,]?$)/u, "na.odbernom", " "),
  slip(/(?<=^[A-Z]{1,4}\d\d?)[.·‚](?=\p{Ll}{2,}$)/u, "DD3.je", " "),
  slip(/^[·'‚`:.,]+(?=\p{L}\p{Ll}{2})/u, "·alebo", ""),
];

/** The letter model has no euro sign, puts spaces at will, and cannot tell a letter's case from its shape alone. */
const LETTER_SLIPS = [
  slip(/ ?([/)\]*]) ?(?!\p{L}{4}(?!ac))|([([]) /gu, "[ E / kW]", "$1$2"),
  slip(/(?<=^|[\d ([])[ECce?](?=\/|\)|(?<=\d ?.)$)|(?<=^|[([])(?=\/[kMmA])/g, "0,38 E/A", "€"),
  slip(/(?<=^[^(]*0)\)(?=[\d -]|$)(?<!,\d+\))|\((?=0[^)]*$)/g, "630)-1 000", ""),
  slip(/-{2,}/g, "16 -- 25", "-"),
  slip(/(?<=\d):(?=\d+$)/, "137:55", ","),
  slip(/^[\]|](?= ?\d{3}$)/, "]600", "1"),
  slip(/(?<=\d)(?=€|\(\d)/g, "0,38€", " "),
  slip(/(?<=^|[\d /([])[kK][vV](?=$|[^a-z]|a[r\])]|a$)/g, "22 kv", "kV"),
  slip(/(?<=^|[\d /([])[kK][wW]/g, "1 kw", "kW"),
  slip(/(?<=\/)[mM][wW]/g, "€/Mwh", "MW"),
  slip(/(?<=\dkV|\d kV)(?=\d)|(?<=\d)(?=kV(?!A))/g, "3kV6kV", " "),
  slip(/^za ?[1lI] ?(?=A$|kW$)/, "za1A", "za 1 "),
  slip(/^c(?=[1-9lI]\d?\b)/, "c2", "C"),
  slip(/^x(?=$|\d\b)|(?<=^[A-Za-z]\d-)x/, "x2", "X"),
  slip(/(?<=^[A-Z]\d-)[s5](?=[.,]?$)/, "X2-s", "S"),
  slip(/(?<=^[A-Z]\d-)n$/, "X2-n", "N"),
  slip(/(?<=^(?:C|DD?|DMP)[1Il!]?)[Il!](?=[1Il!0]?[,.:]?$)/g, "Cll", "1"),
  slip(/[lI!](?=\d\.$)|(?<=^[\d!lI])[lI!](?=\.$)/g, "l1.", "1"),
  slip(/^[lI](?=x\d)/, "lx25A", "1"),
  slip(/(?<=\d,\d*)[OoQ](?=\d|$| )|^[OoQ](?=,\d)/g, "0,O5", "0"),
];

const TABLE_WORDS = `
  tarifa tarify taríf sadzba sadzby sadzbe produkt jednotarif dvojtarif hladina spotreby spotreba elektriny elektrinu
  veľkosť hlavného hlavný ističa istič ističe hodnoty hodnota variabilná pevná zložka distribúciu distribúcia distribučné
  distribučnej straty strát vrátane prenosu nízka vysoká nízkej vysokej platba platby mesačná mesačne mesiac príkon výkon
  dohodnutej rezervovaná rezervovanej rezervovanú kapacita kapacity kapacitu prekročenie odberné miesto odberu prístup
  dvanásťmesačná trojmesačná jednopásmová dvojpásmová rozdiel podľa každý zlomu účinník prirážka prirážky transformátora
  napäťová úroveň dodávku dodávka jalovej energie systémové služby prevádzkovanie systému nemerané kondenzátora`;

/** The same for two words that differ only in letters which look alike in small print. */
const shapeOf = (word: string): string =>
  fold(word)
    .replaceAll("rn", "m")
    .replace(/[tbklcy]/g, (letter) => "fhhiev"["tbklcy".indexOf(letter)] as string)
    .replace(/(.)\1+/g, "$1");

/** These decide what a figure is, or which part of a decision it stands in. No other word is one letter from them. */
const KEY_WORDS = "odôvodnenie poučenie jednopásmová dvojpásmová jednotarif dvojtarif vysoká nízka mesačná".split(" ");

const KNOWN = TABLE_WORDS.trim().split(/\s+/);
const BY_SHAPE = new Map(KNOWN.map((word) => [shapeOf(word), word]));
const [LONG_WORD, ENDING] = [8, 2];

/** Whether two shapes differ by one letter changed, lost or added, before the ending that inflects. */
function isOneOff(one: string, other: string, ending = ENDING): boolean {
  const at = [...one].findIndex((letter, index) => letter !== other[index]);
  const goesOn = ([own, its]: number[]): boolean => one.slice(at + (own ?? 0)) === other.slice(at + (its ?? 0));
  return (
    at >= 0 &&
    at < Math.min(one.length, other.length) - ending &&
    [
      [1, 1],
      [1, 0],
      [0, 1],
    ].some(goesOn)
  );
}

function knownAs(word: string, mayBeOneOff: boolean): string | undefined {
  const shape = shapeOf(word);
  return (
    BY_SHAPE.get(shape) ??
    KEY_WORDS.find((key) => (mayBeOneOff || key.length >= LONG_WORD) && isOneOff(fold(word), fold(key), 1)) ??
    [...BY_SHAPE].find(([other, known]) => mayBeOneOff && known.length >= LONG_WORD && isOneOff(shape, other))?.[1]
  );
}

const mended = (word: string, slips: typeof SLIPS): string =>
  slips.reduce((text, [expression, right]) => text.replace(expression, right), word);

export const withoutSlips = (word: string): string => mended(word, SLIPS);
export const withoutLetterSlips = (word: string): string => withoutSlips(mended(word, LETTER_SLIPS));

/** A word that is a table's usual one but for letters which look alike. In a cell, any one letter may be off. */
export const withTableWords = (text: string, isInCell: boolean): string =>
  text.replace(/\p{L}{5,}/gu, (word) => {
    const known = knownAs(word, isInCell);
    if (!known || fold(known) === fold(word) || KNOWN.includes(word.toLowerCase())) return word;
    return /^\p{Lu}/u.test(word) ? known.charAt(0).toUpperCase() + known.slice(1) : known;
  });
