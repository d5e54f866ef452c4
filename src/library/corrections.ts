import { CORRECTABLE, CORRECTION_ACTIONS } from "../../base/kinds.ts";
import type { Correction, DocumentEvent, Settlement } from "../../schemas/correction.ts";
import { standing, targetOf } from "../corrections/standing.ts";
import { extractUnder as extract } from "../ingest/parse.ts";
import { bytesOf, naming } from "../read/files.ts";
import { type CorrectionRequest, correct as record } from "../review/correct.ts";
import type { SettlementsImported } from "../review/settle.ts";
import { importSettlements, settlementsOf } from "../review/settle.ts";
import * as signOff from "../review/sign-off.ts";
import { keepConsolidations } from "../timeline/find.ts";
import { numberIn } from "./numbers.ts";
import type { Session } from "./session.ts";
import { typedChoice } from "./typed.ts";
import { givenFields, typedFields } from "./typed-fields.ts";

export type { CorrectionRequest };
export type DocumentRequest = signOff.DocumentRequest;

/** A change and all that follows from it are one transaction, so a failure leaves nothing of it. */
function changing<Made extends { document: string }>({ archive }: Session, change: () => Made): Made {
  return archive.writing(() => {
    const made = change();
    keepConsolidations(archive, [made.document]);
    return made;
  });
}

export const correct = (session: Session, request: CorrectionRequest): Correction =>
  changing(session, () =>
    record(
      session.archive,
      {
        ...request,
        decision: numberIn(session, request.decision),
        fields: request.fields && givenFields(request.fields),
      },
      extract,
    ),
  );

/** What a correction that was just made has done beside its own work. */
export function aftermathOf(
  { archive }: Session,
  made: Correction,
): { overrides: Correction | null; documents: string[]; hasLapsed: boolean } {
  const [, earlier] = standing(archive.correctionsFor(made.document))
    .filter((each) => targetOf(each) === targetOf(made))
    .reverse();
  const last = archive.log.events(made.document).at(-1);
  return {
    overrides: earlier && made.action !== "undo" && earlier.action !== "reopen" ? earlier : null,
    documents:
      made.list === "sentences"
        ? archive.withWording(String(made.fields.wording)).filter((id) => id !== made.document)
        : [],
    hasLapsed: last?.action === "lapse" && last.at >= made.at,
  };
}

/** A correction as a person types it: each field is text. */
export interface TypedCorrection extends Omit<CorrectionRequest, "action" | "fields" | "list"> {
  action: string;
  fields: [name: string, text: string][];
  list?: string;
}

export const correctionOf = ({ action, fields, list, ...request }: TypedCorrection): CorrectionRequest => ({
  ...request,
  action: typedChoice("action", action, CORRECTION_ACTIONS),
  fields: typedFields(fields),
  list: list === undefined ? undefined : typedChoice("list", list, CORRECTABLE),
});

export const approve = (session: Session, request: DocumentRequest): DocumentEvent =>
  signOff.approve(session.archive, { ...request, decision: numberIn(session, request.decision) });

export function remove(session: Session, given: DocumentRequest): DocumentEvent {
  const [{ archive }, request] = [session, { ...given, decision: numberIn(session, given.decision) }];
  return changing(session, () =>
    request.undo ? signOff.restore(archive, request, extract) : signOff.remove(archive, request),
  );
}

export const settlements = ({ archive }: Session): { settlements: Settlement[] } => ({
  settlements: settlementsOf(archive),
});

export const addSettlements = ({ archive }: Session, exported: unknown): SettlementsImported =>
  importSettlements(archive, exported);

export async function addSettlementsFrom(session: Session, file: string): Promise<SettlementsImported> {
  return naming(file, async () => addSettlements(session, new TextDecoder().decode(await bytesOf(file))));
}
