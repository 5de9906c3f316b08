import { z } from 'zod';
import type { Taken } from '../../intake/take-file.js';
import { component, count, objectOf, orNull } from './fields.js';

export const uploadResult = component(
  'UploadResult',
  'What became of a file of readings.',
  objectOf<Taken>()({
    stored: count('New readings.'),
    repeated: count('Readings that were there already.'),
    conflicting: count('Different values for an instant that has one. These are kept aside.'),
    problemCount: count('Of all problems, conflicts included.'),
    problems: z.array(z.string()).describe('The first hundred.'),
    upload: orNull(z.int(), 'The id by which it is undone. Null when the file changed nothing.'),
  }),
);
