import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import { notices } from './scripts/notices/plugin.js';

// The oldest runtime supported is Electron 33, whichever version is installed.
const NODE_TARGET = 'node20';
const CHROMIUM_TARGET = 'chrome130';

export default defineConfig({
  main: {
    plugins: [notices()],
    build: {
      target: NODE_TARGET,
      rolldownOptions: {
        input: {
          index: 'src/main/index.ts',
          cli: 'src/main/cli/index.ts',
          'image-helper': 'src/main/media/image-helper.ts',
          'demo-helper': 'src/main/shell/demo-helper.ts',
        },
        // Chunks sit beside the entries, so that any module finds a helper's file next to itself.
        output: { format: 'es', entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    plugins: [notices()],
    build: {
      target: NODE_TARGET,
      // A sandboxed preload can import nothing but electron, and only as CommonJS.
      externalizeDeps: false,
      rolldownOptions: { output: { format: 'cjs', entryFileNames: '[name].cjs' } },
    },
  },
  renderer: {
    plugins: [svelte(), notices()],
    build: {
      target: CHROMIUM_TARGET,
      minify: true,
      assetsInlineLimit: 0,
      // The world's outline is one large chunk, read from disk when the map opens.
      chunkSizeWarningLimit: 1000,
      rolldownOptions: { checks: { bundlerTimings: false } },
    },
  },
});
