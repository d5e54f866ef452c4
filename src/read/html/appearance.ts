import type { Element } from "domhandler";
import { type Colour, colourOfHex, looksAlike, PAPER } from "../colours.ts";
import type { Look } from "../markup/flow.ts";
import type { Style } from "./style-sheets.ts";

// How an element shows, from its tag, its style and its parent.

export interface Appearance extends Look {
  style: Style;
  display: string;
  /** Out of the page with all that it holds. */
  isGone: boolean;
  isInvisible: boolean;
  isStruck: boolean;
  isTiny: boolean;
  colour: Colour | null;
  behind: Colour | null;
}

export const PAGE: Appearance = {
  ...{ unseen: null, isRaised: false, style: {}, display: "block" },
  ...{ isGone: false, isInvisible: false, isStruck: false, isTiny: false, colour: [0, 0, 0], behind: PAPER },
};

const BLOCKS =
  "p div h1 h2 h3 h4 h5 h6 li ul ol dl dt dd section article aside main header footer blockquote address figure figcaption hr br center form fieldset legend details summary pre";
const DISPLAYS: Record<string, string> = {
  ...Object.fromEntries(BLOCKS.split(" ").map((name) => [name, "block"])),
  table: "table",
  caption: "table-caption",
  thead: "table-header-group",
  tbody: "table-row-group",
  tfoot: "table-footer-group",
  tr: "table-row",
  td: "table-cell",
  th: "table-cell",
};
const NAMED: Record<string, Colour> = { white: PAPER, black: [0, 0, 0] };
/** In pixels. */
const OFF_THE_PAGE = -999;

function colourOf(value: string): Colour | null {
  const channels = /^rgba?\((\d+)[, ]+(\d+)[, ]+(\d+)(?:[,/ ]+1)?\s*\)$/.exec(value);
  if (channels) return channels.slice(1).map(Number) as Colour;
  return Object.hasOwn(NAMED, value) ? (NAMED[value] as Colour) : value.length > 7 ? null : colourOfHex(value);
}

const amountOf = (length: string | undefined): number => Number.parseFloat(length ?? "");

/** The ways in which text is kept for a screen reader alone, or folded away. */
function isOutOfSight(style: Style): boolean {
  const isPlaced = style.position === "absolute" || style.position === "fixed";
  const isSliver = ["height", "max-height", "width", "max-width"].some((side) =>
    /^(?:0[a-z]*|1px)$/.test(style[side] ?? ""),
  );
  return (
    amountOf(style.opacity) === 0 ||
    amountOf(style["text-indent"]) <= OFF_THE_PAGE ||
    (isSliver && /hidden|clip/.test(style.overflow ?? "")) ||
    (isPlaced && [style.left, style.top].some((offset) => amountOf(offset) <= OFF_THE_PAGE)) ||
    (isPlaced && /^rect\((?:[01](?:px)?[, ]*){4}\)$/.test(style.clip ?? ""))
  );
}

function isRaisedBy(name: string, style: Style, display: string): boolean {
  const align = style["vertical-align"];
  const isLifted = style.position === "relative" && (amountOf(style.top) < 0 || amountOf(style.bottom) > 0);
  const isSmall = name === "small" || style["font-size"] !== undefined;
  if (!display.startsWith("inline")) return false;
  return (
    name === "sup" || align === "super" || (isSmall && (isLifted || amountOf(align) > 0 || /top$/.test(align ?? "")))
  );
}

export function appearanceOf({ name, attribs }: Element, style: Style, parent: Appearance): Appearance {
  const isFolded =
    ("hidden" in attribs && attribs.hidden !== "until-found") || (name === "dialog" && !("open" in attribs));
  const usual = Object.hasOwn(DISPLAYS, name) ? (DISPLAYS[name] as string) : "inline";
  const given = style.display ?? (isFolded ? "none" : usual);
  // A table that is restyled for a narrow screen or a scroll bar is still a table.
  const display = given !== "none" && usual.startsWith("table") ? usual : given;
  const [ink, fill] = [style.color ?? attribs.color, style.background ?? attribs.bgcolor];
  const isClear = fill === undefined || fill === "none" || fill === "transparent";
  // A linked style sheet may give any class a background.
  const isUnknown = style["background-image"] || attribs.background || (isClear && attribs.class && !style.color);
  const own = {
    isGone: parent.isGone || display === "none" || isOutOfSight(style),
    isInvisible: style.visibility ? /hidden|collapse/.test(style.visibility) : parent.isInvisible,
    isStruck:
      parent.isStruck || (style["text-decoration"]?.includes("line-through") ?? /^(?:s|del|strike)$/.test(name)),
    isTiny: style["font-size"] ? /^(?:0[a-z%]*|1p[xt])$/.test(style["font-size"]) : parent.isTiny,
    colour: ink === undefined || ink === "inherit" ? parent.colour : colourOf(ink.toLowerCase()),
    behind: isUnknown ? null : isClear ? parent.behind : colourOf(fill.toLowerCase()),
  };
  const isBlank = own.isTiny || ink === "transparent" || looksAlike(own.colour, own.behind);
  const unseen = own.isGone || own.isInvisible ? "hidden" : own.isStruck ? "struck" : isBlank ? "blank" : null;
  return { ...own, style, display, unseen, isRaised: parent.isRaised || isRaisedBy(name, style, display) };
}
