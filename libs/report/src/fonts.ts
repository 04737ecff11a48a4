import { createRequire } from 'node:module';

export const FONT_NAME = 'DejaVu Sans Condensed';

const { resolve } = createRequire(import.meta.url);

/** DejaVu has Greek, Cyrillic and the accents of European languages, which PDF's standard fonts lack. */
export const FONT_FILES = {
  normal: resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf'),
  bold: resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf'),
} as const;
