import { z } from 'zod';

/** The schemas that the document names under `components`. */
export const COMPONENTS = z.registry<{ id: string }>();

/** `never` for a field that the type lacks, or whose schema would refuse one of its values. */
type Checked<Type, Shape> = {
  [Field in keyof Shape]: Field extends keyof Type
    ? [Type[Field]] extends [z.output<Shape[Field]>]
      ? unknown
      : never
    : never;
};

/** Describes a type, and stops compiling when they disagree. The type may gain fields, as an answer may. */
export function objectOf<Type>() {
  return <Shape extends z.ZodRawShape>(shape: Shape & Checked<Type, Shape>): z.ZodObject<Shape> =>
    z.object<Shape>(shape);
}

export function component<Schema extends z.ZodType>(id: string, description: string, schema: Schema): Schema {
  const described = schema.describe(description);
  COMPONENTS.add(described, { id });
  return described;
}

/** An input's own fields, with descriptions on those named. */
export function annotated<Shape extends Record<string, z.ZodType>>(
  shape: Shape,
  descriptions: { [Field in keyof Shape]?: string },
): Shape {
  const fields = Object.entries(shape).map(([name, schema]) => {
    const description = descriptions[name];
    return [name, description === undefined ? schema : schema.describe(description)];
  });
  return Object.fromEntries(fields) as Shape;
}

export const text = (description: string): z.ZodString => z.string().describe(description);
export const figure = (description: string): z.ZodNumber => z.number().describe(description);
export const flag = (description: string): z.ZodBoolean => z.boolean().describe(description);
export const count = (description: string): z.ZodInt => z.int().min(0).describe(description);
export const time = (description: string): z.ZodString => z.string().meta({ description, format: 'date-time' });
export const day = (description: string): z.ZodString => z.string().meta({ description, format: 'date' });

/** The description goes on the field, where generated clients show it. */
export function orNull<Schema extends z.ZodType>(schema: Schema, description: string): z.ZodNullable<Schema> {
  return schema.nullable().describe(description);
}

export const figureOrNull = (description: string): z.ZodNullable<z.ZodNumber> => orNull(z.number(), description);
export const textOrNull = (description: string): z.ZodNullable<z.ZodString> => orNull(z.string(), description);
export const timeOrNull = (description: string): z.ZodNullable<z.ZodString> =>
  orNull(z.string().meta({ format: 'date-time' }), description);
export const dayOrNull = (description: string): z.ZodNullable<z.ZodString> =>
  orNull(z.string().meta({ format: 'date' }), description);

export const notes = z.array(z.string()).describe('Caveats, and why a figure is missing, in English.');
