const FOLDABLE = /[\u00c0-\u024f\u2010-\u2014\u2212]/;
const LAST_FOLDABLE = 0x2212;
/** The code of each character's folded form, filled in as they are met. */
const folded = new Uint16Array(LAST_FOLDABLE + 1);
/** More would overflow the stack as arguments. */
const CHUNK = 4096;

function foldedCode(code: number): number {
  const letter = String.fromCharCode(code);
  const plain = "–—−‑‐".includes(letter) ? "-" : FOLDABLE.test(letter) ? letter.normalize("NFD") : letter;
  folded[code] = plain.charCodeAt(0);
  return plain.charCodeAt(0);
}

/** Lower case, no accents, plain dashes. The length is kept, so a match in the result locates the original. */
export function fold(text: string): string {
  if (!FOLDABLE.test(text)) return text.toLowerCase();
  // Built from codes, a text of plain letters is kept in one byte for each, which patterns search faster.
  let result = "";
  for (let from = 0; from < text.length; from += CHUNK) {
    const codes: number[] = new Array(Math.min(CHUNK, text.length - from));
    for (let at = 0; at < codes.length; at += 1) {
      const code = text.charCodeAt(from + at);
      codes[at] = code < 0xc0 || code > LAST_FOLDABLE ? code : folded[code] || foldedCode(code);
    }
    result += String.fromCharCode.apply(null, codes);
  }
  return result.toLowerCase();
}
