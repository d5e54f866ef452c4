import { execFileSync } from "node:child_process";
import { availableParallelism, cpus } from "node:os";
import { inProject } from "./measure.mjs";

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}`);

// Each has a process of its own, so that none inherits another's heap or compiled code.
for (const name of ["start-up", "reading", "rating", "meter", "amend", "portfolio", "scale", "audit"])
  execFileSync(process.execPath, [inProject(`bench/${name}.mjs`), ...process.argv.slice(2)], { stdio: "inherit" });
