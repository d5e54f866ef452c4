import { groupedBy } from "../../base/grouped.ts";
import { subjectKey } from "../../base/identity.ts";
import type { Activity } from "../../base/kinds.ts";
import type { Message } from "../../base/message.ts";
import { isMessage, message } from "../../base/message.ts";
import { basisOf } from "../../base/unit.ts";
import { foldedOf, whole } from "../figures.ts";
import type { Label, Reading } from "../reading.ts";
import { meaningOf, nearest, says, valuesOf } from "../slovak/meaning.ts";
import { suspectRows } from "../tables/damage.ts";
import { isFilled } from "../tables/grid.ts";
import { CITES_CLAUSE, type LabelledFigure, labelledFigures, labelsOfColumns } from "../tables/labels.ts";
import { type Alignment, AS_PRINTED, isUnitRow, type Section } from "../tables/sections.ts";
import { setsAside } from "./asides.ts";
import { draftsLentInCells } from "./cell-loans.ts";
import { hasTopic } from "./component.ts";
import type { Context, Draft, Sense } from "./draft.ts";
import { groupOf } from "./groups.ts";
import { isOpaque, tariffsOf, tryToInterpret } from "./interpret.ts";
import { slotsSharingLosses } from "./shared-cells.ts";

interface Attempt {
  slot: LabelledFigure;
  sense: Sense | Message;
}

export function contextOf({ figure, entry, own, rowLabels, columnLabels, outer }: LabelledFigure): Context {
  const position: Context["position"] = [entry.figures.indexOf(figure), entry.figures.length];
  return {
    near: [...own, ...rowLabels, ...columnLabels],
    outer,
    ownPassage: own[0]?.passage ?? figure.passage,
    position,
  };
}

/** An unknown row or column must not borrow its meaning from the labels that cross it. */
function unknownLabelOf({ own, rowLabels, columnLabels, row }: LabelledFigure): string | null {
  if (own.some(hasTopic)) return null;
  const isTelling = (label: Label): boolean =>
    isOpaque(label) ||
    hasTopic(label) ||
    label.tariffs.length + label.breakers.length > 0 ||
    label.consumption !== null;
  const isInRow = ({ passage }: Label): boolean =>
    row.slots.some((entry) => entry?.cell === passage && entry.row === row.index);
  const isNamedCharge =
    [...rowLabels, ...columnLabels].some(hasTopic) ||
    columnLabels.some((label) => valuesOf(label, "band").length > 0 && label.unknownWords === 0);
  // Unknown words beside a tariff's code are its name.
  const isName = (labels: Label[]): boolean =>
    labels.some((label) => label.tariffs.length > 0 && (labels === columnLabels || (isInRow(label) && isNamedCharge)));
  const [unknown] = [rowLabels, columnLabels].flatMap((labels) =>
    labels
      .filter(isTelling)
      .slice(0, 1)
      .filter((label) => isOpaque(label) && !isName(labels)),
  );
  return unknown?.text ?? null;
}

function senseOf(slot: LabelledFigure, activity: Activity): Sense | Message {
  if (slot.figure.isPercent) return message("percentage");
  const unknown = unknownLabelOf(slot);
  if (unknown !== null) return message("label-names-no-charge", { label: unknown.slice(0, 80) });
  return tryToInterpret(slot.figure.unit, contextOf(slot), activity);
}

const NO_PRICES = ["break-even", "nt-hours"] as const;

function pricedSlots(reading: Reading, section: Section, alignment: Alignment, activity: Activity): LabelledFigure[] {
  return labelledFigures(reading, section, alignment)
    .filter(
      ({ rowLabels, columnLabels }) => !NO_PRICES.some((term) => says(rowLabels, term) || says(columnLabels, term)),
    )
    .filter((slot) => !setsAside(reading, slot.figure, contextOf(slot), activity));
}

/** Null as soon as one figure is left unread. */
function wholeAttempt(slots: LabelledFigure[], activity: Activity): Attempt[] | null {
  const attempts: Attempt[] = [];
  for (const slot of slots) {
    const sense = senseOf(slot, activity);
    if (isMessage(sense)) return null;
    attempts.push({ slot, sense });
  }
  return attempts;
}

const isSense = (each: Attempt): each is Attempt & { sense: Sense } => !isMessage(each.sense);

/** Counts what a table that is read under the right headers would not show. */
function faultsOf(section: Section, alignment: Alignment, attempts: Attempt[]): { unread: number; misfits: number } {
  const values = new Map<string, string | null>();
  let misfits = 0;
  for (const { slot, sense } of attempts.filter(isSense)) {
    const key = [
      subjectKey(sense),
      sense.unit,
      sense.tariffs,
      sense.includesVat,
      sense.year,
      sense.from,
      sense.to,
      sense.voltage,
      sense.customer,
      JSON.stringify(sense.utilisation),
      sense.component.startsWith("system") && groupOf(contextOf(slot)),
      [...slot.columnLabels, ...slot.rowLabels].find((label) => says([label], "territory"))?.text,
    ].join();
    const isPerAmpereInBand = basisOf(sense.unit) === "A/month" && sense.breakers.some(({ upTo }) => upTo !== null);
    if ((values.has(key) && values.get(key) !== slot.figure.value) || (isPerAmpereInBand && !slot.figure.unit))
      misfits += 1;
    values.set(key, slot.figure.value);
  }
  const namedByColumn = attempts.filter(({ slot }) =>
    slot.columnLabels.some(({ tariffs }) => tariffs.length > 0),
  ).length;
  if (alignment !== AS_PRINTED && namedByColumn > 0 && namedByColumn < attempts.length) misfits += 1;
  labelsOfColumns(section, alignment).forEach((labels, column) => {
    const cells = section.body.map(({ slots }) => slots[column]).filter(isFilled);
    const namesPrice = labels.some(
      (label) => hasTopic(label) && label.units.some(({ currency, per }) => currency && per),
    );
    const isOwn = section.header.some(({ slots }) => slots[column - alignment.header]?.cell === labels[0]?.passage);
    if (
      namesPrice &&
      isOwn &&
      cells.length > 0 &&
      cells.every(({ content, cell }) => content === "label" && !CITES_CLAUSE.test(foldedOf(cell))) &&
      !cells.every(({ cell }) => valuesOf(meaningOf(cell.text), "band").length > 0)
    )
      misfits += 1;
  });
  return { unread: attempts.length - attempts.filter(isSense).length, misfits };
}

function shiftsOf(section: Section): Alignment[] {
  const unitShifts = section.header.some(isUnitRow) && section.header.length > 1 ? [0, -1, 1] : [0];
  return [0, 1, -1].flatMap((header) => unitShifts.map((units) => ({ header, units }))).slice(1);
}

const summaryOf = (attempts: Attempt[]): string =>
  attempts
    .map(({ sense }) =>
      isMessage(sense) ? "" : `${subjectKey(sense)}${sense.unit}${sense.tariffs}${sense.includesVat}`,
    )
    .join("\n");

/** Reads a section as printed, or under the one shift of its header that leaves no fault. */
function alignedAttempts(
  reading: Reading,
  section: Section,
  activity: Activity,
): { attempts: Attempt[]; doubt: Message | null } {
  const attempts = pricedSlots(reading, section, AS_PRINTED, activity).map((slot) => ({
    slot,
    sense: senseOf(slot, activity),
  }));
  const { unread, misfits } = faultsOf(section, AS_PRINTED, attempts);
  if (unread + misfits === 0 || section.header.length === 0) return { attempts, doubt: null };
  const rowsAtFault = new Set(attempts.filter((each) => !isSense(each)).map(({ slot }) => slot.row));
  // Moving the header cannot mend what is wrong with one row alone.
  if (
    misfits === 0 &&
    rowsAtFault.size === 1 &&
    section.body.length > 1 &&
    suspectRows(
      section,
      attempts.map(({ slot }) => slot),
    ).size > 0
  )
    return { attempts, doubt: null };
  const sound = shiftsOf(section)
    .filter((alignment) => keepsEveryHeader(section, alignment))
    .flatMap((alignment) => {
      const shifted = wholeAttempt(pricedSlots(reading, section, alignment, activity), activity);
      return shifted && faultsOf(section, alignment, shifted).misfits === 0 ? { alignment, attempts: shifted } : [];
    });
  const [only] = sound;
  if (only && sound.every((other) => summaryOf(other.attempts) === summaryOf(only.attempts))) {
    const cell = section.header[0]?.slots.find(isFilled)?.cell;
    reading.report(
      "table-realigned",
      "info",
      message("table-realigned", { isUnitRow: only.alignment.header === 0 }),
      cell ? whole(cell) : null,
    );
    return { attempts: only.attempts, doubt: null };
  }
  return { attempts, doubt: misfits > 0 || only ? message("headers-misfit") : null };
}

/** A section's figures with the labels that they are read under. */
export const labelledAsRead = (reading: Reading, section: Section, activity: Activity): LabelledFigure[] =>
  alignedAttempts(reading, section, activity).attempts.map(({ slot }) => slot);

/** A shift must not win by pushing an awkward header out of the table, or over the rows' labels. */
function keepsEveryHeader(section: Section, { header }: Alignment): boolean {
  const width = Math.max(...section.body.map(({ slots }) => slots.findLastIndex(isFilled) + 1));
  return section.header.every(
    (row) =>
      isUnitRow(row) ||
      row.slots.every(
        (entry, column) =>
          !isFilled(entry) ||
          entry.cell.column !== column ||
          column < section.firstValueColumn ||
          (column + header >= section.firstValueColumn && column + header < width),
      ),
  );
}

/** A merged cell is read once in each slot. What differs between the slots is what it does not depend on. */
function mergeSlots(senses: Sense[]): Sense[] {
  const differs = (field: "band" | "reservationMonths"): boolean =>
    new Set(senses.map((sense) => sense[field])).size > 1;
  const merged = new Map<string, Sense>();
  for (const each of senses) {
    const sense = {
      ...each,
      ...(differs("band") && { band: null }),
      ...(differs("reservationMonths") && { reservationMonths: null }),
    };
    const key = `${subjectKey(sense)}${sense.includesVat}`;
    const tariffs = [...new Set([...(merged.get(key)?.tariffs ?? []), ...sense.tariffs])];
    const tariffLabels = [...(merged.get(key)?.tariffLabels ?? []), ...sense.tariffLabels];
    merged.set(key, { ...(merged.get(key) ?? sense), tariffs, tariffLabels });
  }
  return [...merged.values()];
}

function ntCellOf({ body }: Section, { row, column, columnLabels }: LabelledFigure): Draft["ntCell"] {
  const isAcross = says(columnLabels, "band:VT");
  const step = nearest(columnLabels, "vat") && row.slots[column + 1]?.content === "value" ? 2 : 1;
  const next = isAcross ? row.slots[column + step] : body[body.indexOf(row) + 1]?.slots[column];
  if (isFilled(next)) return next.content === "none" ? "none" : null;
  return !isAcross || body.some(({ slots }) => slots.some((entry) => entry?.content === "none")) ? "lost" : "blank";
}

export function draftsFromSection(reading: Reading, section: Section, activity: Activity): Draft[] {
  const { attempts: printed, doubt } = alignedAttempts(reading, section, activity);
  const shared = slotsSharingLosses(section, printed.filter(isSense));
  const attempts = [...printed, ...shared.map((slot) => ({ slot, sense: senseOf(slot, activity) }))];
  const suspects = suspectRows(
    section,
    attempts.map(({ slot }) => slot),
  );
  const drafts = [...groupedBy(attempts, ({ slot }) => slot.figure)].flatMap(([figure, slots]) => {
    const [first] = slots;
    if (!first) return [];
    const context = contextOf(first.slot);
    const senses = slots.filter(isSense).map(({ sense }) => sense);
    if (isMessage(first.sense) && senses.length === 0) reading.ledger.leave(figure, first.sense, tariffsOf(context));
    const { value } = figure;
    if (value === null) return [];
    const details = { figure, value, context, doubt: doubt ?? suspects.get(first.slot.row) ?? null };
    return mergeSlots(senses).map((sense) => ({
      ...sense,
      ...details,
      ntCell: sense.band === "VT" ? ntCellOf(section, first.slot) : null,
    }));
  });
  return [
    ...drafts,
    ...draftsLentInCells(
      reading,
      section,
      drafts,
      attempts.map(({ slot }) => slot),
    ),
  ];
}
