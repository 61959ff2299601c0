import { defineConfig } from "@playwright/test";

export default defineConfig({
  outputDir: "../test-results",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "dot",
  use: {
    viewport: { width: 1280, height: 800 },
    // The shell has no window around the page, and takes half the time. tests/engines has the full browser.
    launchOptions: { executablePath: process.env.HEADLESS_SHELL || process.env.CHROMIUM },
  },
});
