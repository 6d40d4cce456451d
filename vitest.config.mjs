export default { test: { include: ['test/unit/**/*.test.{js,ts}'], testTimeout: 120_000, hookTimeout: 120_000 } };
