import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';

// The oldest runtime supported is Electron 33, whichever version is installed.
const NODE_TARGET = 'node20';
const CHROMIUM_TARGET = 'chrome130';

export default defineConfig({
  main: {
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
    build: {
      target: NODE_TARGET,
      // A sandboxed preload can import nothing but electron, and only as CommonJS.
      externalizeDeps: false,
      rolldownOptions: { output: { format: 'cjs', entryFileNames: '[name].cjs' } },
    },
  },
  renderer: {
    plugins: [svelte()],
    build: { target: CHROMIUM_TARGET, minify: true, assetsInlineLimit: 0 },
  },
});
