import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/chromium';
import { freePort } from './scripts/free-port';

// Each worker reads this file again, and inherits the port from the first reading.
const port = (process.env.TEST_PORT ??= String(await freePort()));
const baseURL = `http://127.0.0.1:${port}`;

export default defineConfig({
  testDir: 'tests/e2e',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    baseURL,
    viewport: { width: 1366, height: 768 },
    // Optimising the editor and the compiler anew for each test's page costs far more than it saves.
    launchOptions: launchOptions('--js-flags=--no-wasm-dynamic-tiering --no-wasm-tier-up --no-turbofan --no-maglev'),
    screenshot: 'only-on-failure',
  },
  // NO_SITE=1 is for specs that need no site, or start their own.
  webServer: process.env.NO_SITE
    ? undefined
    : {
        // Playwright empties test-results first, so every run starts with a new database.
        command: `node dist/node/guilab.js serve --port ${port} --data test-results/site-data`,
        url: `${baseURL}/api/health`,
        env: { DATABASE_URL: '' },
        timeout: 120_000,
        gracefulShutdown: { signal: 'SIGTERM', timeout: 15_000 },
      },
});
