import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

/** Forbids files under `folder` to import from the named folders. */
function layer(folder, forbidden) {
  const regex = `^(@/(sandbox-runtime/)?|(\\.\\./)+(sandbox-runtime/)?)(${forbidden.join('|')})(/|$)`;
  const message = 'Imports point one way: see docs/architecture.md.';
  return { files: [`${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] } };
}

const aboveRuntime = ['app', 'cli', 'server'];

export default defineConfig(
  globalIgnores(['dist', '.next', 'next-env.d.ts', 'test-results', 'playwright-report', 'tests/fixtures']),
  js.configs.recommended,
  typescript.configs.strict,
  { files: ['**/*.mjs'], languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } } },
  {
    files: ['{app,cli,sandbox-runtime,scripts,server}/**/*.{ts,tsx}'],
    ignores: ['sandbox-runtime/globals.d.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/await-thenable': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Overloads are how the library spells "leading arguments may be left out", and each has its own hover text.
      '@typescript-eslint/unified-signatures': 'off',
    },
  },
  {
    files: ['app/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  { files: ['tests/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  // Starters and wrong answers are unfinished on purpose.
  {
    files: ['content/**/starter.ts', 'content/**/wrong/**'],
    rules: { '@typescript-eslint/no-unused-vars': 'off', 'prefer-const': 'off' },
  },
  // `delete settings[key]` is how the library removes a setting.
  { files: ['recipes/files-and-settings/**'], rules: { '@typescript-eslint/no-dynamic-delete': 'off' } },
  layer('app', ['cli']),
  layer('cli', ['app']),
  layer('server', ['app', 'cli']),
  layer('sandbox-runtime', aboveRuntime),
  layer('sandbox-runtime/protocol', [...aboveRuntime, 'gui', 'view', 'check', 'compile', 'host']),
  layer('sandbox-runtime/gui', [...aboveRuntime, 'view', 'check', 'compile', 'host']),
  layer('sandbox-runtime/view', [...aboveRuntime, 'gui', 'check', 'compile', 'host']),
  layer('sandbox-runtime/check', [...aboveRuntime, 'gui', 'view', 'host']),
);
