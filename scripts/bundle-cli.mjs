// Most of a short command's time is Node finding and opening modules, so the command line is a few files.
// Each command's use case is a chunk of its own, loaded when the command runs.
import { readFileSync } from "node:fs";
import { build } from "esbuild";

/** What one bill needs. The other packages load from node_modules, and only for the commands that use them. */
const BUNDLED = ["commander", "decimal.js", "drizzle-orm"];
const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

await build({
  entryPoints: ["dist/src/cli/main.js"],
  outdir: "dist/cli",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  minifyWhitespace: true,
  external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
  // Commander is CommonJS, and requires Node's own modules.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
  logLevel: "warning",
});
