import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { parse } from "../../src/index.ts";
import { docxOf } from "../support/docx.mjs";
import { typeset } from "../support/pdf.mjs";
import { fileOf } from "../support/project.mjs";
import { decisionWith, OPENING } from "../support/samples.mjs";

const html = (body) => `<!doctype html><body>${body}`;

test.each([
  ["empty", () => "", "unreadable-file", "is empty"],
  ["blank", () => " \n\n ", "unreadable-file", "holds no text"],
  ["binary", () => Uint8Array.from({ length: 500 }, (_, index) => index % 7), "unreadable-file", "none of PDF"],
  ["picture", () => [0x89, 0x50, 0x4e, 0x47, 0], "unreadable-file", "picture is damaged"],
  ["gif", () => "GIF89a", "unreadable-file", "a picture of a kind"],
  ["old-word", () => [0xd0, 0xcf, 0x11, 0xe0, 0], "unreadable-file", "old Office file"],
  ["rtf", () => "{\\rtf1 text}", "unreadable-file", "RTF"],
  ["archive", () => zipSync({ "a.txt": new Uint8Array(1) }), "unreadable-file", "ZIP archive"],
  ["cut-word", () => docxOf(OPENING).slice(0, 300), "unreadable-file", "damaged"],
  ["cut-pdf", async () => (await typeset(OPENING)).subarray(0, 600), "unreadable-file", "damaged"],
  ["locked-pdf", () => typeset(OPENING, { userPassword: "heslo" }), "unreadable-file", "encrypted"],
  ["recipe", () => "Halušky\n\nBryndza stojí 2,50 €.", "not-urso", "not an ÚRSO decision"],
  ["long-text", () => "a ".repeat(6 * 2 ** 20), "limit-exceeded", "bytes of text"],
  ["many-pages", () => typeset(Array(1000).fill((pdf) => pdf.addPage())), "limit-exceeded", "pages"],
  [
    "zip-bomb",
    () => zipSync({ "word/document.xml": new Uint8Array(201 * 2 ** 20) }, { level: 1 }),
    "limit-exceeded",
    "once unpacked",
  ],
  ["huge-span", () => html("<table><tr><td colspan=99999999>a<td>b</table>"), "limit-exceeded", "merged cell"],
  ["deep-html", () => html("<div>".repeat(2000)), "limit-exceeded", "nested"],
  ["wide-table", () => decisionWith("1\t".repeat(500)), "limit-exceeded", "columns"],
  ["long-table", () => decisionWith("1\t2\n".repeat(30_000)), "limit-exceeded", "cells"],
])("%s is refused by name and cause", async (name, content, code, cause) => {
  await expect(parse(fileOf(await content(), name))).rejects.toMatchObject({
    name: "UrsoError",
    code,
    message: expect.stringMatching(new RegExp(`^${name}: .*${cause}`)),
  });
});

test("a file that is not there is named", async () => {
  await expect(parse("absent.pdf")).rejects.toThrow("absent.pdf: no such file");
});
