import { CORRECTABLE } from "../../base/kinds.ts";
import type { Correction } from "../../schemas/correction.ts";
import { type CorrectionRequest, correct as record } from "../review/correct.ts";
import type { Session } from "./session.ts";
import { typedChoice, typedNumber } from "./typed.ts";
import { typedFields } from "./typed-fields.ts";

export { digitsIn } from "../corrections/unread-figure.ts";
export type { CorrectionRequest };

export const correct = ({ archive }: Session, request: CorrectionRequest): Correction =>
  record(archive, { ...request, decision: typedNumber(request.decision) });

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
