import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** Installing the package takes longest, so it starts first and does not end up running alone. */
class InstallFirst extends BaseSequencer {
  async sort(files) {
    const isInstall = ({ moduleId }) => moduleId.endsWith('package.test.ts');
    return (await super.sort(files)).sort((a, b) => isInstall(b) - isInstall(a));
  }
}

export default defineConfig({
  test: {
    setupFiles: ['test/support/setup.ts'],
    // Generous, because school laptops and CI machines are slow; nothing here is timed.
    testTimeout: 180_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 20_000, interval: 25 } },
    // Browser tests spend much of their time waiting for frames, so three keep two cores busy.
    maxWorkers: 3,
    // Node runs the sources as they are, and much faster than after Vite's rewriting.
    experimental: { viteModuleRunner: false },
    sequence: { sequencer: InstallFirst },
    projects: [
      { extends: true, test: { name: 'unit', isolate: false, include: ['test/unit/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'service',
          include: ['test/{worker,browser,compatibility}/**/*.test.ts'],
          globalSetup: ['test/support/shared-service.ts'],
        },
      },
    ],
  },
});
