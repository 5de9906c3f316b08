import { z } from 'zod';

export const positive = z.number().positive();

/** Ids appear in MQTT topics and URLs, so they leave out the characters that those reserve. */
export const identifier = z
  .string()
  .min(1)
  .max(64)
  .regex(/^[^/+#\p{Cc}]*$/u, 'must not contain /, + or #')
  .refine((id) => id === id.trim(), 'must not begin or end with a space')
  .refine((id) => id !== '.' && id !== '..', 'must be more than dots');

export const instant = z.iso.datetime({
  offset: true,
  error: 'must be an ISO 8601 time with a zone, such as 2025-04-01T09:00:00+09:00',
});

export const timeZone = z.string().refine((zone) => {
  try {
    new Intl.DateTimeFormat('en', { timeZone: zone });
    return true;
  } catch {
    return false;
  }
}, 'must be an IANA time zone, such as Asia/Tokyo');
