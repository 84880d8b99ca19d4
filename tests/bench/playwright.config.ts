// npx playwright test --config tests/bench
import { defineConfig } from '@playwright/test';
import suite from '../../playwright.config';

export default defineConfig({ ...suite, testDir: '.', testMatch: '*.timing.ts', workers: 1, webServer: undefined });
