import { SSF } from "@e965/xlsx";
import { colourOfHex, looksAlike, PAPER } from "../colours.ts";
import type { Look } from "../markup/flow.ts";
import { childOf, childrenOf, type Node, switchOf, valueAt } from "../markup/office.ts";

// What a workbook's cell shows in a Slovak office.

const [SHORT_DATE, SLOVAK_DATE] = [14, "d.m.yyyy"];
/** The colours of the first two of a theme, and of the old palette, that nearly every file keeps. */
const [THEME, INDEXED]: Record<string, string | undefined>[] = [
  { 0: "FFFFFF", 1: "000000" },
  { 1: "FFFFFF", 9: "FFFFFF", 0: "000000", 8: "000000" },
];

function colourOf(node: Node | undefined): ReturnType<typeof colourOfHex> {
  const { rgb, theme = "", indexed = "", tint } = node?.attributes ?? {};
  return Number(tint ?? 0) === 0 ? colourOfHex(rgb ?? THEME?.[theme] ?? INDEXED?.[indexed]) : null;
}

export class CellStyles {
  private readonly styles: Node | undefined;
  private readonly is1904: boolean;

  constructor(styles: Node | undefined, is1904: boolean) {
    this.styles = styles;
    this.is1904 = is1904;
  }

  private partOf(style: string | undefined, list: string, key: string): Node | undefined {
    const own = childOf(this.styles, "cellXfs")?.children[Number(style ?? 0)];
    return childOf(this.styles, list)?.children[Number(own?.attributes[key] ?? 0)];
  }

  /** `font` is a run's own, which stands in place of the cell's. */
  lookOf(style: string | undefined, font = this.partOf(style, "fonts", "fontId")): Look {
    const fill = this.partOf(style, "fills", "fillId");
    const pattern = childOf(fill, "patternFill");
    const type = pattern?.attributes.patternType ?? (childOf(fill, "gradientFill") ? "gradient" : "none");
    const behind = type === "none" ? PAPER : type === "solid" ? colourOf(childOf(pattern, "fgColor")) : null;
    const isBlank = looksAlike(colourOf(childOf(font, "color")), behind);
    return {
      unseen: switchOf(childOf(font, "strike")) ? "struck" : isBlank ? "blank" : null,
      isRaised: valueAt(font, "vertAlign") === "superscript",
    };
  }

  /** A number as its format rounds and words it, with a decimal comma. */
  shown(value: number, style: string | undefined): string {
    const id = childOf(this.styles, "cellXfs")?.children[Number(style ?? 0)]?.attributes.numFmtId ?? "0";
    const own = childrenOf(childOf(this.styles, "numFmts"), "numFmt").find(
      ({ attributes }) => attributes.numFmtId === id,
    );
    const format: string =
      own?.attributes.formatCode ??
      (Number(id) === SHORT_DATE ? SLOVAK_DATE : (SSF.get_table()[Number(id)] ?? "General"));
    const isDate = SSF.is_date(format);
    let text: string;
    try {
      text = SSF.format(isDate ? format.replace(/(?<=[dmy])\\?[./]/gi, "\\.") : format, value, {
        date1904: this.is1904,
      });
    } catch {
      // The library does not know every format; the bare number is then the nearest to what is shown.
      text = SSF.format("General", value);
    }
    return isDate ? text : text.replace(/(?<=\d)[,.](?=\d)/g, (sign) => (sign === "," ? " " : ","));
  }
}
