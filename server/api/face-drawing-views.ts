import type { FaceMark } from '../store/face-drawings.js';

export const MAX_DRAWING_BYTES = 10_000_000;
/** An A1 sheet at 300 dpi fits. Every reader's browser has to unpack it, at four bytes a pixel. */
export const MAX_DRAWING_PIXELS = 80_000_000;

export interface DrawingHeading {
  mediaType: string;
  uploadedAt: string;
  sizeBytes: number;
}

/** GET /api/v1/sites/{site}/drawing. The picture itself is at …/drawing/image. */
export interface FaceDrawingView {
  drawing: DrawingHeading | null;
  marks: FaceMark[];
}

export type { FaceMark };
