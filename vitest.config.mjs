export default {
  test: {
    include: ['test/unit/**/*.test.{js,ts}', 'test/released/*.node.test.js'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
};
