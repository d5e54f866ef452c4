const QUARTER_MS = 900_000;
const CLOCK = new Intl.DateTimeFormat("sv", { timeZone: "Europe/Bratislava", dateStyle: "short", timeStyle: "short" });

/** The quarter-hours between two instants, each with the times that a clock in Bratislava shows at its ends. */
export function quarterHours(from, to) {
  const times = Array.from({ length: (Date.parse(to) - Date.parse(from)) / QUARTER_MS + 1 }, (_, index) =>
    CLOCK.format(Date.parse(from) + index * QUARTER_MS),
  );
  return times.slice(1).map((end, index) => ({ start: times[index], end }));
}

export const slovak = (time) => time.replace(/(\d{4})-(\d\d)-(\d\d)/, "$3.$2.$1");
export const csvOf = (rows, separator = ";") => rows.map((cells) => cells.join(separator)).join("\r\n");

/** A plain export in kW, stamped at the start. */
export const plainMeter = (intervals, kwOf) =>
  csvOf([["Čas od", "Odber (kW)"], ...intervals.map((interval, index) => [interval.start, kwOf(interval, index)])]);
