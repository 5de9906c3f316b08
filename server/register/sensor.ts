import { z } from 'zod';

/** Maps a logger's own names and units to an anchor. */
export const sensorSchema = z.strictObject({
  device: z.string().min(1).optional(),
  load: z.array(z.string().min(1)).min(1).max(12).optional(),
  unit: z.enum(['kN', 'N', 'MN', 'tf', 'kip', 'lbf', 'digits', 'Hz']).optional(),
  zeroDigits: z.array(z.number()).optional(),
  kNPerDigit: z.number().optional(),
  temperature: z.string().min(1).optional(),
  temperatureUnit: z.enum(['C', 'F', 'K', 'ohm']).optional(),
});

export type Sensor = z.infer<typeof sensorSchema>;
