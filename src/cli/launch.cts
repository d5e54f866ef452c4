#!/usr/bin/env node
// Most of a short command's time is finding and compiling code. So the command line is one bundle, whose modules run
// only when a command needs them, and V8 is given the compiled form that the build kept.
import fs = require("node:fs");
import path = require("node:path");
import util = require("node:util");
import vm = require("node:vm");

const [BUNDLE, COMPILED] = [path.join(__dirname, "bundle.js"), path.join(__dirname, "bundle.cache")];

/** The bundle takes a package's exports for its default one, as is right for CommonJS but not for an ES module. */
function load(name: string): unknown {
  const loaded = require(name);
  return util.types.isModuleNamespaceObject(loaded) && "default" in loaded
    ? Object.assign(loaded.default, loaded)
    : loaded;
}

function launch(): void {
  // V8 sets aside what another version of it compiled, and compiles anew.
  const cachedData = fs.existsSync(COMPILED) ? fs.readFileSync(COMPILED) : undefined;
  const script = new vm.Script(fs.readFileSync(BUNDLE, "utf8"), { filename: BUNDLE, cachedData });
  if (process.env.URSO_KEEP_COMPILED) process.on("exit", () => fs.writeFileSync(COMPILED, script.createCachedData()));
  script.runInThisContext()(load, BUNDLE);
}

// The bundle requires packages that are ES modules, which early releases of Node 22 cannot do.
if (process.features.require_module) launch();
else import("./main.js");
