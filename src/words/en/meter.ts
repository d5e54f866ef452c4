import type { MeterMessages } from "../../meter/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { period } from "./format.ts";

export const meter: Catalogue<MeterMessages> = {
  "no-such-column": ({ wanted, columns }, name) =>
    `${name("meterColumn")} ${wanted} is none of its columns of numbers: ${columns.join(", ")}`,
  "several-columns": ({ columns }, name) =>
    `several columns could be the energy drawn. Choose one with ${name("meterColumn")}: ${columns.join(", ")}`,
  "bands-in-two-units": ({ high, low }) => `„${high}“ and „${low}“ must have one unit`,
  column: ({ number, header, low }) => `„${header || `column ${number}`}“${low === null ? "" : ` and „${low}“`}`,
  "row-without-time": ({ row, text }) => `row ${row} has no date and time: „${text}“`,
  "unknown-step": ({ minutes }) =>
    `its rows are ${minutes ? `${minutes} minutes apart` : "all of one time"}; they must be quarter-hourly, hourly or monthly`,
  "stamp-unclear": (_, name) =>
    `its times could mark the start or the end of each interval. Say which with ${name("meterStamp")}: start or end.`,
  "time-skipped": ({ row, time }) =>
    `row ${row}: ${time} does not exist in Europe/Bratislava, as the clocks went forward`,
  "off-grid": ({ row, time, step }) => `row ${row}: ${time} is not on the file's ${step}-minute grid`,
  "row-without-date": ({ row, text }) => `row ${row} has no date: „${text}“`,
  "row-without-end": ({ row, from }) => `row ${row} has no last day, or one before ${from}`,
  "not-a-quantity": ({ row, from, text, column }) =>
    `row ${row} (${from}) has „${text}“ for ${column}, which is not a quantity`,
  "rows-overlap": ({ first, second, on }) =>
    `rows ${first} and ${second} both cover ${on}. Rows of intervals need times such as 13:00.`,
  "invalid-nt-hours": ({ typed }, name) =>
    `${name("ntHours")} must be windows such as "22:00-06:00", "Sat-Sun" or "Fri 15:00-Mon 06:00", separated by commas, not "${typed}"`,
  "too-many-years": ({ from, years }) => `its rows run from ${from} over more than ${years} years`,
  duplicate: ({ time, first, second }) => `${time} (rows ${first} and ${second})`,
  duplicates: ({ named }, name) =>
    `it has duplicate rows for ${named}. Set ${name("meterDuplicates")} to first or last to keep one of each.`,
  "duplicates-dropped": ({ named, keep }) => `Of the duplicate rows for ${named}, the ${keep} was kept.`,
  "cell-without-value": ({ row, text, columns }) =>
    `row ${row} has ${text === "" ? "an empty cell" : `„${text}“`} in column ${columns.join(" or ")}`,
  "rows-missing": ({ row }) => `rows are missing after row ${row}`,
  "blank-reactive": ({ blanks, column }) => `${blanks} cells of ${column} are empty, and count as no reactive energy.`,
  "hourly-peaks":
    "The file is hourly, so its peaks are hourly averages; the quarter-hour peaks that are billed can be higher.",
  "no-such-sheet": ({ sheets }, name) => `${name("meterSheet")} must be one of: ${sheets.join(", ")}`,
  "no-meter-rows": "no rows with a date and a number were found",
  "meter-file": ({ file, sheet }) => `Meter file ${file}${sheet && `, sheet „${sheet}“`}`,
  "no-energy-column": (_, name) => `no column of energy drawn was found. Name it with ${name("meterColumn")}.`,
  "column-used": ({ role, column }) => `${role} from ${column}`,
  "totals-understood": ({ file, rows, days, used }) =>
    `${file}: ${rows} rows of totals, ${period(days)}; ${used.join(", ")}.`,
  "in-column": ({ column }) => `In ${column},`,
  "unit-unclear": ({ column }, name) =>
    `it does not say whether column ${column} is in kW or kWh. Say which with ${name("meterUnit")}.`,
  "reactive-column": ({ way, column }) => `; reactive energy ${way} from ${column}`,
  "intervals-understood": ({ file, rows, step, days, stamp, measure, column, reactive }) =>
    `${file}: ${rows} ${step === 15 ? "quarter-hours" : "hours"}, ${period(days)}, stamped at their ${stamp}; ${measure} from ${column}${reactive.join("")}.`,
  "may-be-thousands": ({ what, typed, taken, thousands }) =>
    `${what} ${typed} is read as ${taken}. For thousands, write ${thousands}.`,
  "before-first-row": "before the first row",
  "after-last-row": "after the last row",
  hole: ({ from, to, cause }) => `${from} to ${to} (${cause})`,
  gaps: ({ file, named }, name) =>
    `${file} has no value for ${named}. Narrow ${name("from")} and ${name("to")}, or use ${name("meterGaps")} zero to bill them as zero.`,
  "gaps-as-zero": ({ file, named }) => `${file} has no value for ${named}; billed as zero.`,
  "split-by-minutes": "Where NT starts or ends inside an interval, its energy is split by minutes.",
  "point-at-row": ({ point, row }) => `„${point}“ (row ${row})`,
  "several-points": ({ first, second }, name) =>
    `it holds several offtake points: ${first} and ${second}. Choose one with ${name("meterPoint")}.`,
  multiplier: ({ factor }, name) =>
    `The file names a multiplier of ${factor}. Its values are taken as already multiplied; if they are not, give ${name("meterMultiplier")} ${factor}.`,
  "unusual-status": ({ status, usual, rows, first }) =>
    `The status is „${status}“ instead of „${usual}“ in ${rows} of the rows, from row ${first}. Their values are billed as they stand.`,
  "lone-band": ({ column }) => `${column} is for one band, and the other has no values.`,
  "rival-column": ({ header }) => `The column „${header}“ is not billed, since another gives that quantity.`,
  "value-too-large": ({ value }) => `${value} is too large to be the value of one interval`,
  days: ({ days }) => period(days),
  "serial-dates": "The file's dates are Excel's counts of days.",
  "month-first": "The file's dates are read month first.",
  "day-first-assumed": ({ date }, name) =>
    `Dates such as ${date} are read day first. If the month comes first, give ${name("meterDates")} month-first.`,
  "counts-unclear": ({ highest }) =>
    `its periods are counted up to ${highest}, which is neither a day's hours nor its quarter-hours`,
  "no-such-count": ({ row, count, on }) => `row ${row}: ${on} has no interval ${count}, but the file gives it a value`,
  "mscons-unit": ({ item, code }) =>
    `its profile ${item} has the unit „${code}“, which is none of active power or energy`,
  "mscons-time": ({ item, quantity }) => `quantity ${quantity} of its profile ${item} lacks its start or its end`,
  "mscons-no-offtake": ({ items }) =>
    `the message has no profile of metered offtake, such as PS15${items.length > 0 ? `, only ${items.join(", ")}` : ""}`,
  "no-such-point": ({ wanted, points }) =>
    `it does not name the point ${wanted}${points.length > 0 ? `, only ${points.join(", ")}` : ""}`,
  "multiplier-missing": (_, name) =>
    `it says that its values are not yet multiplied, but not by what. Give ${name("meterMultiplier")}.`,
  "already-multiplied": ({ factor }) => `The file says that its values already include the multiplier of ${factor}.`,
  multiplied: ({ factor }) => `The file's values are multiplied by ${factor}, for the current transformers.`,
  register: ({ column }) => `${column} holds a register's cumulative readings, and their differences are billed.`,
  "meter-changed": ({ row }) => `Row ${row} is taken as a new meter's first reading.`,
  "rolled-over": ({ row }) => `At row ${row} the register is taken to have run over its last digit.`,
  "register-falls": ({ row }) =>
    `its register falls at row ${row}. For a change of meter, give the old one's last reading and the new one's first with one date.`,
  "only-reactive": "it holds only reactive energy, and no active energy to bill",
  "only-fed-in": "it holds only energy fed into the grid, and none drawn",
  "files-differ": ({ first, second }) =>
    `${first} and ${second} differ in their quantities or the length of their intervals, and cannot be joined`,
  "files-disagree": ({ first, second, time }) => `${first} and ${second} give different values for ${time}`,
  "files-of-two-points": ({ first, second }) => `${first} and ${second} are of two offtake points`,
  "before-file": ({ file }) => `no file has it, before ${file}`,
  "spot-column-unclear": "no single column of dated prices in euros was found",
  "spot-not-a-price": ({ row, printed }) => `row ${row}: „${printed}“ is not a price`,
  "spot-without-time": ({ row }) => `row ${row} names no hour or quarter-hour of its day`,
  "spot-twice": ({ row, time }) => `row ${row} gives a second price for ${time}`,
  "spot-unit-assumed": ({ name }) => `${name} names no unit, so its prices are taken as EUR/MWh.`,
};
