import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { CLI, filesOf, newPath, ROOT, storeOf } from "./support/project.mjs";

const PAGES = [
  join(ROOT, "README.md"),
  join(ROOT, "README.sk.md"),
  ...filesOf("docs").filter((path) => path.endsWith(".md")),
];
const { path: filled } = await storeOf(join(ROOT, "corpus"));

/** A folder in which the examples find the specimens, the package and a filled store. */
function workplace() {
  const cwd = dirname(newPath("any"));
  for (const folder of ["corpus", "docs"]) symlinkSync(join(ROOT, folder), join(cwd, folder));
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/urso-tariffs"));
  cpSync(filled, join(cwd, "out/urso.db"));
  return { cwd, encoding: "utf8", maxBuffer: 2 ** 28, env: { ...process.env, URSO_DB: "" } };
}

describe.each(PAGES.map((path) => [basename(path), path]))("%s", (_, path) => {
  const page = readFileSync(path, "utf8");
  const blocks = (language) =>
    [...page.matchAll(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``, "g"))].map(([, code]) => code);

  test("has examples that run, and links that lead somewhere", () => {
    const place = workplace();
    const commands =
      blocks("sh")
        .join("")
        .match(/^urso (?!serve).*/gm) ?? [];
    const runs = [
      ...commands.map((line) => ({
        line,
        ...spawnSync("sh", ["-c", `"${process.execPath}" "${CLI}" ${line.slice(5)}`], place),
      })),
      ...blocks("js").map((line) => ({
        line,
        ...spawnSync(process.execPath, ["--input-type=module", "-e", line], place),
      })),
    ];
    expect(runs.filter(({ status }) => status !== 0).map(({ line, stderr }) => `${line}: ${stderr}`)).toEqual([]);
    const links = [...page.matchAll(/\]\(([^)#]+)/g)].map(([, target]) => join(dirname(path), target));
    expect(links.filter((target) => !existsSync(target))).toEqual([]);
  });
});
