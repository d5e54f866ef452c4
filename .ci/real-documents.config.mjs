export default { test: { include: [".ci/*.test.mjs"], testTimeout: 120_000 } };
