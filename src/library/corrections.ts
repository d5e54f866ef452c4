import { CORRECTABLE } from "../../base/kinds.ts";
import type { Correction, Settlement } from "../../schemas/correction.ts";
import { bytesOf, naming } from "../read/files.ts";
import { type CorrectionRequest, correct as record } from "../review/correct.ts";
import type { SettlementsImported } from "../review/settle.ts";
import { importSettlements } from "../review/settle.ts";
import { keepConsolidations } from "../timeline/find.ts";
import type { Session } from "./session.ts";
import { typedChoice, typedNumber } from "./typed.ts";
import { typedFields } from "./typed-fields.ts";

export { digitsIn } from "../corrections/unread-figure.ts";
export type { CorrectionRequest };

export function correct({ archive }: Session, request: CorrectionRequest): Correction {
  const correction = record(archive, { ...request, decision: typedNumber(request.decision) });
  keepConsolidations(archive, [correction.document]);
  return correction;
}

/** A correction as a person types it: each field is text. */
export interface TypedCorrection extends Omit<CorrectionRequest, "action" | "fields" | "list"> {
  action: string;
  fields: [name: string, text: string][];
  list?: string;
}

export const correctAsTyped = (session: Session, { action, fields, list, ...request }: TypedCorrection): Correction =>
  correct(session, {
    ...request,
    action: typedChoice("action", action, ["confirm", "correct", "add", "dismiss"]),
    fields: typedFields(fields),
    list: list === undefined ? undefined : typedChoice("list", list, CORRECTABLE),
  });

export const settlements = ({ archive }: Session): { settlements: Settlement[] } => ({
  settlements: archive.settlements(),
});

export const addSettlements = ({ archive }: Session, exported: unknown): SettlementsImported =>
  importSettlements(archive, exported);

export async function addSettlementsFrom(session: Session, file: string): Promise<SettlementsImported> {
  return naming(file, async () => addSettlements(session, new TextDecoder().decode(await bytesOf(file))));
}
