import adapter from '@sveltejs/adapter-static';
import { vitePreprocess } from '@sveltejs/vite-plugin-svelte';

const out = process.env.BERM_WEB_OUT ?? '../../dist/web';

export default {
  preprocess: vitePreprocess(),
  kit: {
    adapter: adapter({ pages: out, assets: out, fallback: 'index.html', precompress: true }),
    // Two builds that run at once each need a working folder of their own.
    outDir: process.env.BERM_KIT_DIR ?? '.svelte-kit',
    // The workspace registers it once a project is open, so that filling its cache delays nothing.
    serviceWorker: { register: false },
  },
};
