import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** The files named on the command line, or else the specimens. */
export function documents() {
  const specimens = readdirSync(inProject("corpus/decisions")).map((name) => inProject(`corpus/decisions/${name}`));
  return (process.argv.length > 2 ? process.argv.slice(2) : specimens).map((path) => readFileSync(path));
}

export const isPdf = (bytes) => bytes.subarray(0, 4).toString() === "%PDF";

const medianOf = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Each task's median milliseconds, and as `ratio` the median of the first's time over the second's in the same round.
 * They take turns, so that a busy machine slows them alike.
 */
export async function race(tasks, rounds, reset = () => {}, warmUps = 2) {
  const times = tasks.map(() => []);
  for (let round = -warmUps; round < rounds; round += 1) {
    for (const [index, task] of tasks.entries()) {
      reset();
      const start = performance.now();
      await task();
      if (round >= 0) times[index].push(performance.now() - start);
    }
  }
  return Object.assign(times.map(medianOf), {
    ratio: medianOf(times[0].map((time, round) => time / times[1]?.[round])),
  });
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "urso-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  return folder;
}

const PEAK = "data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))";

/** Runs the built command, and gives its seconds and its peak memory, workers included. */
export function urso(...args) {
  const start = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ["--import", PEAK, inProject("dist/src/cli/launch.cjs"), ...args],
    {
      stdio: ["ignore", "ignore", "pipe"],
      encoding: "utf8",
    },
  );
  if (status !== 0) throw new Error(stderr);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: Math.round(stderr.match(/(?<=peak )\d+/g).at(-1) / 1024),
  };
}

export const times = (ratio) => `${ratio.toFixed(2)}×`;
