import { type Cheerio, load } from "cheerio/slim";
import type { AnyNode } from "domhandler";
import { strFromU8, strToU8, zipSync } from "fflate";
import mammoth from "mammoth";
import type { Document } from "../../base/document.ts";
import { messageOf, UrsoError } from "../../base/errors.ts";
import { message } from "../../base/message.ts";
import { unpack } from "./container.ts";
import { readHtml } from "./html.ts";
import { checkLimit } from "./limits.ts";
import { counterOf } from "./numbering.ts";

interface Level {
  format: string;
  /** Such as `%1.%2.` */
  pattern: string;
  start: number;
}

interface List {
  levels: Level[];
  /** Lists of one definition go on counting from each other, unless they restart. */
  counts: number[];
  restarts: Map<number, number>;
}

const xmlOf = (bytes: Uint8Array | undefined) => load(bytes ? strFromU8(bytes) : "", { xml: true });
const settingOf = (node: Cheerio<AnyNode>, name: string): string | undefined =>
  node.find(`w\\:${name}`).first().attr("w:val");

function listsOf(numbering: Uint8Array | undefined): Map<string, List> {
  const $ = xmlOf(numbering);
  const levelsIn = (node: AnyNode, levels: Level[] = []): Level[] => {
    for (const level of $(node).find("w\\:lvl")) {
      const [format = "decimal", pattern = "", start = "1"] = ["numFmt", "lvlText", "start"].map((name) =>
        settingOf($(level), name),
      );
      levels[Number(level.attribs["w:ilvl"]) % 9] = { format, pattern, start: Number(start) };
    }
    return levels;
  };
  const definitions = new Map(
    $("w\\:abstractNum")
      .toArray()
      .map((node) => [node.attribs["w:abstractNumId"], { levels: levelsIn(node), counts: [] as number[] }]),
  );
  return new Map(
    $("w\\:num")
      .toArray()
      .map((node): [string, List] => {
        const { levels = [], counts = [] } = definitions.get(settingOf($(node), "abstractNumId")) ?? {};
        const restarts = $(node)
          .find("w\\:startOverride")
          .toArray()
          .map((each): [number, number] => [Number($(each).parent().attr("w:ilvl")), Number(each.attribs["w:val"])]);
        return [
          node.attribs["w:numId"] ?? "",
          { levels: levelsIn(node, [...levels]), counts, restarts: new Map(restarts) },
        ];
      }),
  );
}

function nextLabel({ levels, counts, restarts }: List, depth: number): string {
  const level = levels[depth];
  if (!level || level.format === "bullet") return "-";
  counts[depth] = restarts.get(depth) ?? (counts[depth] ?? level.start - 1) + 1;
  counts.length = depth + 1;
  restarts.delete(depth);
  return level.pattern.replace(/%(\d)/g, (_, digit: string) => {
    const each = levels[Number(digit) - 1];
    return !each || each.format === "none" ? "" : counterOf(counts[Number(digit) - 1] ?? each.start, each.format);
  });
}

/** mammoth drops automatic clause numbers, so they are written into the text first. */
function withNumbersAsText(files: Record<string, Uint8Array>, main: string): Uint8Array {
  const [$, styles, lists] = [
    xmlOf(files[main]),
    xmlOf(files["word/styles.xml"]),
    listsOf(files["word/numbering.xml"]),
  ];
  const styleById = new Map(
    styles("w\\:style")
      .toArray()
      .map((node) => [node.attribs["w:styleId"], styles(node)]),
  );
  for (const node of $("w\\:p > w\\:pPr")) {
    const sources: Cheerio<AnyNode>[] = [$(node)];
    for (
      let style = styleById.get(settingOf($(node), "pStyle"));
      style && sources.length < 10;
      style = styleById.get(settingOf(style, "basedOn"))
    )
      sources.push(style);
    const [id = "", depth = "0"] = ["numId", "ilvl"].map((name) =>
      sources.map((source) => settingOf(source, name)).find(Boolean),
    );
    const list = lists.get(id);
    if (list)
      $(node).after(
        $('<w:r><w:t xml:space="preserve"/></w:r>')
          .children()
          .text(`${nextLabel(list, Number(depth) % 9)} `)
          .end(),
      );
  }
  return strToU8($.xml());
}

export async function readDocx(bytes: Uint8Array): Promise<Document> {
  const files = unpack(bytes, (name) => /\.(?:xml|rels)$/.test(name));
  const main = Object.keys(files).find((name) => /^word\/document\d*\.xml$/.test(name));
  if (!main) {
    const what =
      "xl/workbook.xml" in files ? "workbook-file" : "content.xml" in files ? "open-document-file" : "zip-file";
    throw new UrsoError("unreadable-file", message(what));
  }
  // Word's markup is several times the size of its text.
  checkLimit(
    "markupBytes",
    Object.values(files).reduce((total, { length }) => total + length, 0),
  );
  let html: string;
  try {
    if (files["word/numbering.xml"]) files[main] = withNumbersAsText(files, main);
    delete files["word/numbering.xml"];
    const options = {
      convertImage: mammoth.images.imgElement(async () => ({ src: "" })),
      includeEmbeddedStyleMap: false,
    };
    html = (await mammoth.convertToHtml({ buffer: Buffer.from(zipSync(files, { level: 0 })) }, options)).value;
  } catch (error) {
    throw new UrsoError(
      "unreadable-file",
      message("damaged-word-file", { detail: messageOf(error).split("\n")[0]?.slice(0, 120) ?? "" }),
    );
  }
  return { ...readHtml(html, { hasLines: false }), format: "docx" };
}
