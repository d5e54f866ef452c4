const folded = new Map<string, string>();

function foldLetter(letter: string): string {
  let plain = folded.get(letter);
  if (plain === undefined) {
    plain = "–—−‑‐".includes(letter) ? "-" : (letter.normalize("NFD").toLowerCase()[0] ?? letter);
    folded.set(letter, plain);
  }
  return plain;
}

/** Lower case, no accents, plain dashes. The length is kept, so a match in the result locates the original. */
export function fold(text: string): string {
  return text.replace(/[\u00c0-\u024f\u2010-\u2014\u2212]/g, foldLetter).toLowerCase();
}
