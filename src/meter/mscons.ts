import { load } from "cheerio";
import { type Element, isTag } from "domhandler";
import { UrsoError } from "../../base/errors.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import type { SheetRow } from "../read/sheets/read-sheets.ts";
import { START_HEADER } from "./shapes/table.ts";

// OKTE's MSCONS message in XML, as the rows of a table.

const UNITS: Record<string, string> = { KWT: "kW", KWH: "kWh", MAW: "MW", MWH: "MWh" };
/** The metered profiles. The others, such as the shared part and the rest, are derived from them. */
const PROFILES: [RegExp, string][] = [
  [pattern(/^PS\d\d$/, { finds: ["PS15"], skips: ["CPS15"] }), "odber"],
  [pattern(/^PM\d\d$/, { finds: ["PM15"], skips: ["CPM15"] }), "dodávka"],
];
const [STARTS, ENDS] = ["158", "159"];
const MOMENT = pattern(/^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(CES?T|UTC|[+-]\d\d)?/, {
  finds: ["202506100015CEST"],
  skips: ["20250610"],
});

const nameOf = ({ name }: Element): string => name.replace(/^.*:/, "").toUpperCase();
const childrenOf = (element: Element): Element[] => element.children.filter(isTag);
const within = (element: Element, name: string): Element[] =>
  childrenOf(element).flatMap((child) => (nameOf(child) === name ? child : within(child, name)));

function textOf(element: Element, name: string): string {
  const [node] = within(element, name)[0]?.children ?? [];
  return node && "data" in node ? node.data.trim() : "";
}

function momentOf(quantity: Element, qualifier: string): string | null {
  const stamp = within(quantity, "DTM").find((each) => textOf(each, "DATUMQUALIFIER") === qualifier);
  const [, year, month, day, hour, minute, zone = ""] = MOMENT.exec(stamp ? textOf(stamp, "DATUM") : "") ?? [];
  return year ? `${year}-${month}-${day}T${hour}:${minute}${zone.replace("UTC", "Z")}` : null;
}

/** A row for each interval of each point. Its number counts the quantities of its profile. */
export function rowsOfMscons(text: string): SheetRow[] {
  const root = load(text, { xml: true }).root().children().toArray();
  const headers: string[] = [];
  const rows = new Map<string, SheetRow>();
  const found: string[] = [];
  for (const place of root.flatMap((element) => within(element, "LOC")))
    for (const line of within(place, "LIN")) {
      const [item, code] = [
        textOf(line, "ITEM_NUMBER"),
        textOf(line, "MEASURMENT_UNIT_QUALIFIER") || textOf(line, "MEASUREMENT_UNIT_QUALIFIER"),
      ];
      const role = PROFILES.find(([profile]) => profile.test(item))?.[1];
      found.push(item);
      if (!role) continue;
      if (!UNITS[code]) throw new UrsoError("unreadable-file", message("mscons-unit", { item, code }));
      const header = `${item} ${role} [${UNITS[code]}]`;
      const column = 2 + (headers.includes(header) ? headers.indexOf(header) : headers.push(header) - 1);
      const point = textOf(place, "PLACE_ID");
      for (const [index, quantity] of within(line, "QTY").entries()) {
        const start = momentOf(quantity, STARTS);
        if (!start || !momentOf(quantity, ENDS))
          throw new UrsoError("unreadable-file", message("mscons-time", { item, quantity: index + 1 }));
        const key = rows.get(`${point} ${start}`)?.cells[column]
          ? `${point} ${start} ${rows.size}`
          : `${point} ${start}`;
        const row = rows.get(key) ?? { number: index + 1, cells: [start, point] };
        row.cells[column] = textOf(quantity, "QUANTITY");
        rows.set(key, row);
      }
    }
  if (!headers.some((header) => header.includes("odber")))
    throw new UrsoError("unreadable-file", message("mscons-no-offtake", { items: [...new Set(found)] }));
  const filled = [...rows.values()].map(({ number, cells }) => ({
    number,
    cells: Array.from(cells, (cell) => cell ?? ""),
  }));
  return [{ number: 0, cells: [START_HEADER, "EIC", ...headers] }, ...filled];
}
