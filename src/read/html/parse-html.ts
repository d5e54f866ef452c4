import type { Document } from "domhandler";
import { parse } from "parse5";
import { adapter } from "parse5-htmlparser2-tree-adapter";
import { checkLimit } from "../limits.ts";

/** The tree that a browser builds. Depth is checked as it grows, since the parser's time grows with its square. */
export function parseHtml(html: string): Document {
  let depth = 0;
  const treeAdapter: typeof adapter = {
    ...adapter,
    onItemPush: () => checkLimit("nesting", ++depth),
    onItemPop: () => {
      depth -= 1;
    },
  };
  return parse(html, { treeAdapter, sourceCodeLocationInfo: true });
}
