import type { Rasteriser } from '@berm/exchange';
import { InputError } from '@berm/project';
import { imageSize } from 'image-size';
import type { Logo } from './document.ts';
import { FONT_FILES, FONT_NAME } from './fonts.ts';

const MOST_LOGO_PIXELS = 25_000_000;
/** In points. */
const LOGO_ROOM = { width: 170, height: 60 };
const LOGO_PIXELS_PER_POINT = 4;

let loading: Promise<typeof import('@napi-rs/canvas')> | undefined;

/** It is loaded when first needed, since a PDF with no logo can do without it. */
function canvasLibrary(): NonNullable<typeof loading> {
  return (loading ??= import('@napi-rs/canvas').then((library) => {
    // Of two condensed faces under one name, the canvas takes the last whatever weight is asked for.
    library.GlobalFonts.registerFromPath(FONT_FILES.normal, FONT_NAME);
    library.GlobalFonts.registerFromPath(FONT_FILES.bold, `${FONT_NAME} Bold`);
    return library;
  }));
}

export const rasterise: Rasteriser = async (width, height, paint) => {
  const canvas = (await canvasLibrary()).createCanvas(width, height);
  paint(canvas.getContext('2d'));
  return canvas.encode('png');
};

/**
 * Draws a logo again at the size at which it is printed, so that no odd or huge file goes into a report.
 *
 * @throws InputError
 */
export async function prepareLogo(content: Uint8Array): Promise<Logo> {
  const refuse = (cause: string): InputError =>
    InputError.at(['titleBlock', 'logo'], `${cause}. Choose another logo, or none`);
  const size = sizeOf(content);
  if (!size) throw refuse('is not a PNG or JPEG picture');
  if (size.width * size.height > MOST_LOGO_PIXELS)
    throw refuse(`has more than ${MOST_LOGO_PIXELS / 1e6} million pixels`);

  const { createCanvas, loadImage } = await canvasLibrary();
  const image = await loadImage(Buffer.from(content)).catch(() => Promise.reject(refuse('is damaged')));
  const scale = Math.min(LOGO_ROOM.width / image.width, LOGO_ROOM.height / image.height);
  const [width, height] = [image.width * scale, image.height * scale];
  const canvas = createCanvas(
    Math.ceil(width * LOGO_PIXELS_PER_POINT),
    Math.ceil(height * LOGO_PIXELS_PER_POINT),
  );
  const brush = canvas.getContext('2d');
  brush.imageSmoothingQuality = 'high';
  brush.drawImage(image, 0, 0, canvas.width, canvas.height);
  return { png: await canvas.encode('png'), width, height };
}

function sizeOf(content: Uint8Array): { width: number; height: number } | undefined {
  const isPngOrJpeg = content[0] === 0x89 || (content[0] === 0xff && content[1] === 0xd8);
  try {
    return isPngOrJpeg ? imageSize(content) : undefined;
  } catch {
    return undefined;
  }
}
