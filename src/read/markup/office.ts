import { posix } from "node:path";
import { Parser } from "htmlparser2";
import { decodeText } from "../decode.ts";
import { checkLimit } from "../limits.ts";

// The parts of an Office Open XML file. Names lose their prefixes, which each program is free to choose.

export interface Node {
  name: string;
  attributes: Record<string, string | undefined>;
  children: Node[];
  text: string;
}

const localOf = (name: string): string => name.slice(name.indexOf(":") + 1);
const nodeOf = (name: string): Node => ({ name, attributes: {}, children: [], text: "" });

/** Null where the markup breaks off before its end. */
function rootOf(bytes: Uint8Array): Node | null {
  const open = [nodeOf("")];
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        const node = nodeOf(localOf(name));
        for (const [key, value] of Object.entries(attributes)) node.attributes[localOf(key)] = value;
        open.at(-1)?.children.push(node);
        checkLimit("nesting", open.push(node));
      },
      onclosetag: () => void open.pop(),
      ontext(text) {
        (open.at(-1) as Node).text += text;
      },
    },
    { xmlMode: true },
  );
  parser.write(decodeText(bytes) ?? "");
  return open.length === 1 ? (open[0]?.children[0] ?? null) : null;
}

export const childrenOf = (node: Node | undefined, name: string): Node[] =>
  node?.children.filter((child) => child.name === name) ?? [];

export const childOf = (node: Node | undefined, ...path: string[]): Node | undefined =>
  path.reduce((parent, name) => parent?.children.find((child) => child.name === name), node);

export const valueAt = (node: Node | undefined, ...path: string[]): string | undefined =>
  childOf(node, ...path)?.attributes.val;

/** The outermost of a name under a node. */
export const descendantsOf = (node: Node, name: string): Node[] =>
  node.children.flatMap((child) => (child.name === name ? child : descendantsOf(child, name)));

export const isTrue = (value: string | undefined): boolean => value === "1" || value === "true" || value === "on";

/** A switch such as `<strike/>` is on unless it says otherwise. */
export const switchOf = (node: Node | undefined): boolean | undefined => node && isTrue(node.attributes.val ?? "1");

export class OfficeFile {
  private readonly files: Map<string, Uint8Array>;
  private readonly damaged: (part: string) => Error;

  constructor(files: Record<string, Uint8Array>, damaged: OfficeFile["damaged"]) {
    this.files = new Map(Object.entries(files).map(([name, bytes]) => [name.toLowerCase(), bytes]));
    this.damaged = damaged;
    checkLimit(
      "markupBytes",
      Object.values(files).reduce((total, { length }) => total + length, 0),
    );
  }

  part(path: string | undefined): Node | undefined {
    const bytes = this.files.get(path?.toLowerCase() ?? "");
    return bytes && (rootOf(bytes) ?? this.fail(path ?? ""));
  }

  fail(part: string): never {
    throw this.damaged(part);
  }

  /** The parts that one refers to, each with the last word of its type. */
  related(path: string): { id: string; type: string; path: string }[] {
    const folder = posix.dirname(path);
    return childrenOf(this.part(`${folder}/_rels/${posix.basename(path)}.rels`), "Relationship").map(
      ({ attributes: { Id = "", Type = "", Target = "" } }) => ({
        id: Id,
        type: posix.basename(Type),
        path: Target.startsWith("/") ? Target.slice(1) : posix.join(folder, Target),
      }),
    );
  }

  /** The part of a type that belongs to another, or else the one under its usual name. */
  companion(path: string, type: string): Node | undefined {
    const named = this.related(path).find((each) => each.type === type)?.path;
    return this.part(named ?? `${posix.dirname(path)}/${type}.xml`);
  }
}
