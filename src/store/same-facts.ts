import { isDeepStrictEqual } from "node:util";
import { pattern } from "../../base/pattern.ts";
import type { Decision } from "../../schemas/decision.ts";

const IS_EVIDENCE = pattern(/^(?:source|repeats|review|blocks)$|Sources?$/, {
  finds: ["withVatSource"],
  skips: ["value"],
});

function substanceOf({ findings, figures: _figures, sentences: _sentences, ...facts }: Decision): unknown {
  const open = findings
    .filter(({ severity }) => severity !== "info")
    .map(({ code, sentence }) => `${code} ${sentence?.wording}`);
  return JSON.parse(JSON.stringify([facts, open.sort()], (key, value) => (IS_EVIDENCE.test(key) ? undefined : value)));
}

/** Whether two readings say the same and leave the same open. Where things are printed does not count. */
export const sameFacts = (a: Decision, b: Decision): boolean => isDeepStrictEqual(substanceOf(a), substanceOf(b));
