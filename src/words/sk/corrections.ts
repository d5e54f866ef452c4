import type { CorrectionsMessages } from "../../corrections/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { day } from "./format.ts";

export const corrections: Catalogue<CorrectionsMessages> = {
  dismissed: ({ reason }) => `Analytik tento údaj vyradil: ${reason}`,
  "correction-not-applied": ({ on, reason, quote }) =>
    `Oprava z ${day(on)} („${reason}“) sa neuplatnila: „${quote}“ tam už nie je`,
  "sentence-settled": ({ reason, hasRule, inheritedFrom }) =>
    `Analytik ${hasRule ? "zapísal pravidlo tejto vety" : "určil, že táto veta nemá vplyv na vyúčtovanie"}${inheritedFrom ? `, prevzaté z rovnakého znenia v ${inheritedFrom}` : ""}: ${reason}`,
};
