import javascript from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { layerConfigs } from './scripts/layers.js';

export default defineConfig(
  globalIgnores(['**/dist/', 'coverage/', '**/vendor/', '**/*-release.js', '**/early-v1.js']),
  javascript.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      curly: ['error', 'multi-line'],
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  {
    files: [
      'packages/react/**/*.{ts,tsx}',
      'examples/shop/**/*.tsx',
      'examples/todos/**/*.{ts,tsx}',
    ],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['packages/*/src/**'],
    ignores: ['packages/check/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'BinaryExpression[operator="instanceof"]',
          message: 'instanceof fails for objects from an iframe or from jsdom.',
        },
      ],
    },
  },
  layerConfigs,
);
