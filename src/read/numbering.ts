const ROMAN: [number, string][] = [
  [50, "L"],
  [40, "XL"],
  [10, "X"],
  [9, "IX"],
  [5, "V"],
  [4, "IV"],
  [1, "I"],
];

function romanOf(count: number): string {
  const [value = 0, digits = ""] = ROMAN.find(([least]) => count >= least) ?? [];
  return value === 0 ? "" : digits + romanOf(count - value);
}

/** A list counter in one of Word's formats, which HTML's are mapped to. */
export function counterOf(count: number, format: string): string {
  if (!(count >= 1 && count < 90) || !/Letter|Roman/.test(format)) return String(count);
  const upper = format.endsWith("Roman")
    ? romanOf(count)
    : String.fromCharCode(65 + ((count - 1) % 26)).repeat(Math.ceil(count / 26));
  return format.startsWith("lower") ? upper.toLowerCase() : upper;
}
