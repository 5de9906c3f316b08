import { z } from 'zod';

export const recipientSchema = z.union([z.strictObject({ webhook: z.url() }), z.strictObject({ email: z.email() })]);
