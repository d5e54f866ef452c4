import type { AuditMessages } from "../../audit/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { capitalised } from "../catalogue.ts";
import { period, RELATION_NAMES, subject } from "./format.ts";

export const audit: Catalogue<AuditMessages> = {
  "adopted-price-differs": ({ price, own, id, model, number }) =>
    `${subject(price)} is ${own} in ${id}, but ${model} in ${number}`,
  "cited-dates-disagree": ({ id, number, cited, other, known }) =>
    `${id} cites ${number} as of ${cited}, but ${other} gives ${known}`,
  "validity-gap": ({ days }) => `No stored document holds for ${period(days)}`,
  "validity-overlap": ({ earlier, later, days }) =>
    `${earlier} and ${later} both hold for ${period(days)}, with no repeal; ${later} is applied`,
  "instruction-does-not-apply": ({ reason }) => capitalised(reason),
  "missing-member": ({ citedBy, type, number, issuedOn }) =>
    `${citedBy} ${RELATION_NAMES[type]} ${number}${issuedOn ? ` of ${issuedOn}` : ""}, which is not stored`,
  "predecessor-disagrees": ({ id, price, quoted, predecessor, set }) =>
    `${id} says that ${subject(price)} was ${quoted}, but ${predecessor} set ${set}`,
  retroactive: ({ id, from, implemented, issuedOn }) =>
    `${id} applies from ${from}, before ${implemented ? `its decision ${implemented}` : "it"} was issued on ${issuedOn}`,
  "reasoning-disagrees": ({ id, quote, done }) =>
    `The reasoning of ${id} says „${quote}“, but its points ${done.length > 0 ? `give ${done.join("; ")}` : "change no such price"}`,
  "change-unexplained": ({ id, tariff, component, price }) =>
    `${id} sets ${[tariff, component].join(" ").trim()} to ${price}, and the table in its reasoning leaves that out`,
  "days-between": ({ from, to, days }) => `${to} − ${from} = ${days} days`,
};
