import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["test/**/*.test.mjs"], env: { LC_ALL: "C" }, testTimeout: 120_000, hookTimeout: 120_000 },
});
