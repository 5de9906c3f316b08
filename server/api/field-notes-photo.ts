import { HttpError } from './problem.js';

const MAX_PHOTO_BYTES = 2_000_000;
const PNG_START = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');
const PNG_END = Buffer.from('0000000049454e44ae426082', 'hex');
const JPEG_START = Buffer.from('ffd8', 'hex');
const JPEG_END = Buffer.from('ffd9', 'hex');
/** Baseline, extended and progressive: the kinds that browsers show. */
const JPEG_FRAMES = [0xc0, 0xc1, 0xc2];
const JPEG_SCAN = 0xda;

const startsWith = (bytes: Buffer, start: Buffer): boolean => bytes.subarray(0, start.length).equals(start);

function isPng(bytes: Buffer): boolean {
  return startsWith(bytes, PNG_START) && bytes.includes('IDAT') && bytes.includes(PNG_END);
}

/** Its segments lead through a frame to a scan that ends. Cameras may add their own data after that. */
function isJpeg(bytes: Buffer): boolean {
  if (!startsWith(bytes, JPEG_START)) return false;
  let framed = false;
  let at = JPEG_START.length;
  while (at + 4 <= bytes.length && bytes[at] === 0xff) {
    const marker = bytes[at + 1];
    if (marker === JPEG_SCAN) return framed && bytes.includes(JPEG_END, at);
    framed ||= JPEG_FRAMES.includes(marker);
    // A second 0xff is padding.
    at += marker === 0xff ? 1 : 2 + bytes.readUInt16BE(at + 2);
  }
  return false;
}

/** Judged from the content, never from what the sender calls it. */
export function checkedPhotoType(bytes: Buffer): 'image/jpeg' | 'image/png' {
  if (bytes.length > MAX_PHOTO_BYTES)
    throw new HttpError(413, `The photo is over the limit of ${MAX_PHOTO_BYTES} bytes. Scale it down.`);
  if (isJpeg(bytes)) return 'image/jpeg';
  if (isPng(bytes)) return 'image/png';
  throw new HttpError(415, 'The photo is not a complete JPEG or PNG file. Save it as one of these.');
}
