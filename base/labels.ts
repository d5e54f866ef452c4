import { ordinalOf } from "./marker.ts";

const ROMANS = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII", "XIII", "XIV", "XV", "XVI"];
const LONGEST_RUN = 200;

/** The label after one: `2.4` after `2.3`, `aa` after `z`, `7b` after `7a`. */
export function nextLabel(label: string): string {
  if (/\d$/.test(label)) return label.replace(/\d+$/, (digits) => String(Number(digits) + 1));
  if (/^[IVX]+$/.test(label)) return ROMANS[ordinalOf({ style: "roman", label })] ?? label;
  const [stem, last] = [label.slice(0, -1), label.slice(-1)];
  if (last === "z") return `${stem === "" ? "a" : nextLabel(stem)}a`;
  return stem + String.fromCharCode(last.charCodeAt(0) + 1);
}

/** The labels from one to another; null if the second does not follow the first. */
export function labelsBetween(first: string, last: string): string[] | null {
  const labels = [first];
  while (labels.at(-1) !== last && labels.length < LONGEST_RUN) labels.push(nextLabel(labels.at(-1) as string));
  return labels.at(-1) === last ? labels : null;
}
