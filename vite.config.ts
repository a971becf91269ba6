import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';
import { everydayFont } from './scripts/everyday-font.js';

export default defineConfig({
  plugins: [sveltekit(), everydayFont()],
  worker: { format: 'es' },
  build: {
    // The worker and the PDF writer are large by nature; `npm run bench load` watches the size that matters.
    chunkSizeWarningLimit: 1000,
    rolldownOptions: {
      checks: { bundlerTimings: false },
      // CodeMirror's commands import its parser library, which the editor never calls.
      treeshake: { moduleSideEffects: [{ test: /@lezer/, sideEffects: false }] },
      // The page and all that it imports compress better as one file than as the dozen that its dialogs share with it.
      output: { codeSplitting: { groups: [{ name: 'page', test: /routes[\\/]\+page\.svelte$/ }] } },
    },
  },
});
