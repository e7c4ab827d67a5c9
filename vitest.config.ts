import { defaultExclude, defineConfig } from 'vitest/config';

const TOOLCHAINS = '__tests__/toolchains/**/*.test.ts';

export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === 'toolchains' ? TOOLCHAINS : '__tests__/**/*.test.ts'],
    exclude: [...defaultExclude, ...(mode === 'toolchains' ? [] : [TOOLCHAINS])],
    // `npm test` runs the real bundles in dist/. The other modes build throwaway ones, which is quicker.
    globalSetup: mode === 'test' ? [] : ['__tests__/support/quick-bundle.ts'],
    testTimeout: mode === 'toolchains' ? 600_000 : 180_000,
    hookTimeout: 600_000,
    maxWorkers: 2,
  },
}));
