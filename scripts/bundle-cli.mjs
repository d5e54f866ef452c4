// Makes the bundle that src/cli/launch.cts runs, and V8's compiled form of it.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const LAUNCHER = "dist/src/cli/launch.cjs";
/** What one bill needs. The other packages load from node_modules, and only for the commands that use them. */
const BUNDLED = ["commander", "decimal.js", "drizzle-orm", "fastest-levenshtein"];
const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

await build({
  entryPoints: ["dist/src/cli/main.js"],
  outfile: "dist/src/cli/bundle.js",
  bundle: true,
  format: "cjs",
  platform: "node",
  target: "node20",
  minifyWhitespace: true,
  external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
  supported: { "dynamic-import": false },
  define: { "import.meta.url": "bundleUrl" },
  banner: {
    js: '(function (require, bundlePath) { "use strict"; const bundleUrl = require("node:url").pathToFileURL(bundlePath).href;',
  },
  footer: { js: "})" },
  logLevel: "warning",
});
chmodSync(LAUNCHER, 0o755);
writeFileSync(
  "dist/build-id",
  createHash("sha256").update(readFileSync("dist/src/cli/bundle.js")).digest("hex").slice(0, 16),
);

// A bill from a store that is not there runs every module that a bill loads, and needs no SQLite.
spawnSync(process.execPath, [LAUNCHER, "rate", "--db", "dist/none.db"], {
  env: { ...process.env, URSO_KEEP_COMPILED: "1" },
});
