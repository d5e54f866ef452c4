import { pattern } from "../../../base/pattern.ts";

// What needs no Slovak letters, so that any model's text can stand for it.

const form = (expression: RegExp, ...finds: string[]): RegExp => pattern(expression, { finds });

const FIGURE = String.raw`(?!0\d)\d+(?: \d{3})*(?:[,.]\d+)?`;
const UNIT = String.raw`(?:€|Eur|EUR|Sk)(?:\/(?:[kM](?:Wh?|VArh)|A|mes\.?|mesiac))*`;

const PLAIN_FORMS = [
  form(
    new RegExp(String.raw`^[-+<>]? ?${FIGURE}(?: ?- ?${FIGURE}| ?\(\d+\))? ?(?:%|${UNIT})?$`),
    "1 250,5",
    "0,311 - 0,346",
    "14 (15)",
    "0,38 €/A",
  ),
  form(/^(?:\d{1,2}\. ?){1,4}\d{0,4}$|^0\d\d?$/, "2.1.", "31.12.2008", "008"),
  form(/^(?:\d\d?\. )?(?:(?:[CDX]|DD|DMP|[A-HJ-Z]{2,3})[1-9]\d?(?:-[A-Z]\d?)?\/?){1,4}-?$/, "X2-", "DD8", "3. C2-X3"),
  form(/^[13]x[1-9]\d{0,3} ?A?$|^(?:za )?1 ?(?:A|kW|kV|MW)$/, "3x25A", "za 1 kW"),
  form(/^\d{1,6}[/-]\d{4}(?:[/-][A-Z]{1,3}(?:-[A-Z]{2})?)?$/, "9003/2022/E", "9060-2022-BA"),
  form(/^(?:[1-9]\d{0,2} ?kV[ ,]*)+$/, "6 kV 10 kV"),
  form(new RegExp(`^(?:${UNIT}/?|[kM](?:Wh?|VAr?h?|V))$`), "€/kW/mesiac", "€/", "kVArh"),
  form(/^(?:(?:[JVN]T\/)?[JVN]T|V?[VN]N|M?RK|HI|X)$/, "JT/VT", "VVN"),
  form(/^(?:=|§|%|\*{1,3}|[a-z]\)|[IVX]{1,4}\.)$/, "=", "c)", "III."),
];
const WITHIN_MARKS = form(/^([([„"]?)(.*?)([\])]?\**[“"]?[,.:;]?)$/, "(9,3607", "[€/kWh]*");

const hasForm = (text: string): boolean => PLAIN_FORMS.some((each) => each.test(text));

const HAS_NO_OWN_FIGURE = form(/^\D*$|^[13]x\d+ ?A?$/, "€/MWh", "3x25A");

/** A unit or a word has few likely readings, and a breaker's rating is checked by its neighbours in the table. */
export const isEasy = (text: string): boolean => isPlain(text) && HAS_NO_OWN_FIGURE.test(text);

export const digitsIn = (text: string): string => text.replace(/\D/g, "");
export const coreOf = (text: string): string => WITHIN_MARKS.exec(text)?.[2] || text;
export const isPlain = (text: string): boolean => hasForm(text) || hasForm(coreOf(text));
