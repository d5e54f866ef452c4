import { sum } from "../../base/exact.ts";

/** What a bill's lines come to, by component. */
export function amountsOf({ lines }) {
  const amountOf = (name) => sum(lines.filter(({ component }) => component === name).map(({ amount }) => amount));
  return Object.fromEntries(lines.map(({ component }) => [component, amountOf(component).toFixed(2)]));
}

/** `--rk-months 3` as `{ rkMonths: "3" }`. */
export function optionsOf(args) {
  const camel = (flag) => flag.slice(2).replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  return Object.fromEntries(args.flatMap((arg, index) => (index % 2 === 0 ? [[camel(arg), args[index + 1]]] : [])));
}
