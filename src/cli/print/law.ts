import type { Worded } from "../../../base/message.ts";
import type { LawOnDay } from "../../library/law.ts";
import { words } from "../language.ts";
import { columns, section } from "./layout.ts";

const { cli, num, unit, openPeriod, CHARGE_NAMES } = words;

export function lawLines({ on, checkedUntil, rates, unknown, crisisPrices, rules }: Worded<LawOnDay>): string[] {
  const described = (items: typeof rules): string[] =>
    items.flatMap((each) => [`- ${each.description}`, `  ${each.source}, ${openPeriod(each)}`]);
  const rows = rates.map((rate) => [
    CHARGE_NAMES[rate.charge],
    `${num(rate.value)} ${unit(rate.unit)}`,
    openPeriod(rate),
    rate.source,
    [rate.exempt && cli.law.exempt(words.CUSTOMER_NAMES[rate.exempt]), !rate.verified && cli.law.unverified]
      .filter(Boolean)
      .join(", "),
  ]);
  return [
    cli.law.title(on, checkedUntil),
    "",
    ...columns([...rows, ...unknown.map((charge) => [CHARGE_NAMES[charge], cli.law.unknown])], [1]),
    ...rates.flatMap(({ notes }) => notes.map((note) => `- ${note}`)),
    ...section(cli.law.crisisPrices, described(crisisPrices)),
    ...section(cli.law.rules, described(rules)),
  ];
}
