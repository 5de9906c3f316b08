import { defineConfig } from 'vite';

export default defineConfig({
  // Nothing is inlined as a data: URL, so the content security policy can allow this origin alone.
  build: { outDir: '../dist/public', emptyOutDir: true, assetsInlineLimit: 0, cssCodeSplit: false },
});
