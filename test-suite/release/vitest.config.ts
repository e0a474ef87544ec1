import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test-suite/release/*.test.ts"],
    globalSetup: ["test-suite/release/install.ts"],
    testTimeout: 300_000,
  },
});
