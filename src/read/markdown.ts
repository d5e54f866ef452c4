import type { Nodes } from "mdast";
import remarkParse from "remark-parse";
import { unified } from "unified";
import type { Text } from "../../base/document.ts";
import { pattern } from "../../base/pattern.ts";
import { type Edit, edit, replace } from "../../base/text-edit.ts";

/** Blocks are found line by line, because converted decisions break Markdown's rules for lists and tables. */
const BLOCK_SYNTAX = ["list", "codeIndented", "codeFenced", "blockQuote", "headingAtx", "thematicBreak", "definition"];
const parser = unified()
  .use(remarkParse)
  .data("micromarkExtensions", [{ disable: { null: [...BLOCK_SYNTAX, "htmlFlow"] } }])
  .freeze();

const INLINE_SYNTAX = /\*[^*]+\*|(?:^|[ (])_|`|\]\(|<\/?[a-z]|\\[^a-z ]|&#?\w+;/;
/** Text whose only markup is bold words, which needs no parser. */
const ONLY_BOLD = pattern(
  /^[^*_`<&\\\]]*(?:(?<![^ (])\*\*[^*_`<&\\\] ](?:[^*_`<&\\\]]*[^*_`<&\\\] ])?\*\*(?![^ .,;:)])[^*_`<&\\\]]*)+$/,
  {
    finds: ["je **5 €**, a **6 €**"],
    skips: ["tarifa** a **", "**a *b***"],
  },
);
const MOST_DELIMITERS = 200;
const FORMATTING_TAG = /^<\/?(?:b|i|u|em|strong|span|sub|sup|p|div|font|br)\b/i;

function markupEdits(node: Nodes, source: string): Edit[] {
  const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset];
  if (node.type === "html") {
    if (!FORMATTING_TAG.test(node.value)) return [];
    // The space keeps a footnote mark from joining the figure before it.
    return [{ start, end, insert: /^<br/i.test(node.value) ? " " : /^<sup/i.test(node.value) ? " ^" : "" }];
  }
  if ("value" in node) return node.value === source.slice(start, end) ? [] : [{ start, end, insert: node.value }];
  if (!("children" in node)) return [{ start, end, insert: " " }];
  const inner = node.children.flatMap((child) => markupEdits(child, source));
  const from = node.children[0]?.position?.start.offset ?? start;
  const to = node.children.at(-1)?.position?.end.offset ?? start;
  return [{ start, end: from, insert: "" }, ...inner, { start: to, end, insert: "" }].filter(
    (change) => change.end > change.start,
  );
}

const TEX_SYMBOLS: Record<string, string> = {
  varphi: "φ",
  phi: "φ",
  times: "×",
  cdot: "×",
  sqrt: "√",
  cos: "cos",
  tan: "tg",
  le: "≤",
  leq: "≤",
  ge: "≥",
  geq: "≥",
};

function plainFormula(tex: string): string {
  return tex
    .replace(/\\frac\{([^{}]*)\}\{([^{}]*)\}/g, "$1/$2")
    .replace(/\\([a-zA-Z]+)/g, (_, name: string) => TEX_SYMBOLS[name] ?? "")
    .replace(/\\[,; ]/g, " ")
    .replace(/[{}_\\]/g, "");
}

/** Takes inline Markdown and TeX out of a paragraph or cell. */
export function withoutMarkup(original: Text): Text {
  const text = original.text.includes("$")
    ? replace(original, /\$\$?([^$]{1,400})\$\$?/g, ([, tex = ""]) => plainFormula(tex))
    : original;
  if (!INLINE_SYNTAX.test(text.text)) return text;
  if (ONLY_BOLD.test(text.text)) return replace(text, /\*\*/g, "");
  // Matching delimiters takes quadratic time, and no real paragraph has this many.
  if ((text.text.match(/[*_[`<]/g)?.length ?? 0) > MOST_DELIMITERS) return replace(text, /\*\*/g, "");
  return edit(text, markupEdits(parser.parse(text.text), text.text));
}
