/** The Symbol font's codes, which Word leaves in the private use area. */
export const SYMBOLS: Record<string, string> = {
  "\uf06a": "φ",
  "\uf066": "φ",
  "\uf0b4": "×",
  "\uf0d6": "√",
  "\uf02d": "-",
  "\uf0a3": "≤",
  "\uf0b3": "≥",
  "\uf025": "%",
  "\uf020": " ",
  "\u00a0": " ",
  "\u202f": " ",
};
