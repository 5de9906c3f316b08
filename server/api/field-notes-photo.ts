import { imageFormatOf } from './image-format.js';
import { HttpError } from './problem.js';

const MAX_PHOTO_BYTES = 2_000_000;

export function checkedPhotoType(bytes: Buffer): 'image/jpeg' | 'image/png' {
  if (bytes.length > MAX_PHOTO_BYTES)
    throw new HttpError(413, `The photo is over the limit of ${MAX_PHOTO_BYTES} bytes. Scale it down.`);
  const type = imageFormatOf(bytes)?.mediaType;
  if (type === 'image/jpeg' || type === 'image/png') return type;
  throw new HttpError(415, 'The photo is not a complete JPEG or PNG file. Save it as one of these.');
}
