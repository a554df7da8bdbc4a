import type { InlineImage, PackedImage } from '../../../runtime/tiled/packed.ts';
import { image_decode } from '../images/formats.ts';
import { pixels_index, pixels_reduce } from '../images/indexed.ts';
import { type Picture, pixel_color } from '../images/picture.ts';
import type { Part } from './part.ts';
import { color_of } from './properties.ts';
import type { Size } from './shapes.ts';

/** The image of a tileset, a tile or an image layer. */
export interface MapImage extends Size {
  packed: PackedImage;
  /** Its pixels as 0xAABBGGRR, with the colour key cleared. */
  pixels(): Int32Array;
}

/** Packs pixels that are in no file of their own. */
export function image_inline(pixels: Int32Array, { width, height }: Size): InlineImage {
  const { colors, indices } = pixels_index(pixels) ?? pixels_reduce(pixels, { palette: [], keys: [] });
  return { width, height, colors, base64: Buffer.from(indices).toString('base64') };
}

/** Packs the `image` of `part`: a path, or the image itself as a `data:` URL. `what` names it in an error. */
export function image_read(part: Part, what: string): MapImage {
  const { context } = part;
  const reference = part.text('image');
  const color = color_of(part, 'transparentcolor');
  const key = color ? (color.r << 16) | (color.g << 8) | color.b : undefined;
  const keyed = ({ pixels, width, height }: Picture): Int32Array =>
    pixels.subarray(0, width * height).map((pixel) => (pixel_color(pixel) === key ? 0 : pixel));

  if (reference.startsWith('data:')) {
    const bytes = Buffer.from(reference.slice(reference.indexOf(',') + 1), 'base64');
    const picture = image_decode(bytes, `${context.label(part.file)}, the image embedded in ${part.title}`);
    const pixels = keyed(picture);
    return {
      width: picture.width,
      height: picture.height,
      packed: image_inline(pixels, picture),
      pixels: () => pixels,
    };
  }
  const file = context.locate(part.file, reference, what);
  const { name, width, height } = context.image(file, key);
  let pixels: Int32Array | undefined;
  return {
    width,
    height,
    packed: key === undefined ? [name] : [name, key],
    pixels: () => (pixels ??= keyed(image_decode(context.read(file), context.label(file)))),
  };
}
