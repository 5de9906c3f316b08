import { z } from 'zod';

/** What may be sent, so a field with a default is optional. Rules that span fields have no JSON Schema form. */
export function jsonSchemaOf(schema: z.ZodType): z.core.JSONSchema.BaseSchema {
  return z.toJSONSchema(schema, {
    io: 'input',
    override({ jsonSchema }) {
      // The same characters, for validators that lack Unicode classes, such as Python's.
      if (jsonSchema.pattern) jsonSchema.pattern = jsonSchema.pattern.replaceAll('\\p{Cc}', '\\x00-\\x1f\\x7f-\\x9f');
    },
  });
}
