import { LIMITS } from '@berm/fields';
import * as z from 'zod';

const coordinate = z.number().min(-LIMITS.coordinate).max(LIMITS.coordinate);
const point = z.tuple([coordinate, coordinate]).readonly();
const path = z
  .array(z.union([z.string(), z.number()]))
  .max(LIMITS.nesting)
  .readonly();

/** Another client may send anything, so a part that makes no sense is dropped and the rest kept. */
function lenient<Schema extends z.ZodType>(schema: Schema): z.ZodCatch<z.ZodOptional<Schema>> {
  return schema.optional().catch(undefined);
}

export const presenceSchema = z.object({
  /** Set by the server, from the sign-in. */
  user: z.object({ id: z.string(), name: z.string() }),
  sectionId: lenient(z.string()),
  analysisId: lenient(z.string()),
  selection: lenient(path),
  field: lenient(path),
  cursor: lenient(point),
  /** The middle and size, in metres, of what their drawing shows. */
  view: lenient(z.object({ centre: point, width: z.number().positive(), height: z.number().positive() })),
  drag: lenient(
    z.object({ path, handle: z.string(), from: point, to: point, straight: z.boolean().optional() }),
  ),
});

export type PresenceState = z.output<typeof presenceSchema>;

export type OwnPresence = Partial<Omit<PresenceState, 'user'>>;
