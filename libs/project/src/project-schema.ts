import { analysisSchema, supportTypeSchema } from '@berm/analyses';
import { designCodeSchema, loadCaseSchema } from '@berm/codes';
import { collection, described, group, LIMITS, measure, reference, shortText } from '@berm/fields';
import { materialSchema, productSchema, sectionSchema } from '@berm/ground';
import * as z from 'zod';

export const FORMAT_VERSION = 1;

const titleBlock = group(
  { title: 'Title block' },
  {
    company: shortText({ title: 'Company' }).optional(),
    logo: reference(
      { title: 'Logo', whenEmpty: 'None', description: 'A PNG or JPEG. Add one under Report.' },
      'attachments',
    ).optional(),
    client: shortText({ title: 'Client' }).optional(),
    job: shortText({ title: 'Job number' }).optional(),
    location: shortText({ title: 'Location' }).optional(),
    designer: shortText({ title: 'Designer' }).optional(),
  },
);

const attachment = group(
  { title: 'Attachment', description: 'A file holds the content; the shared document holds only its hash.' },
  {
    ...described,
    mediaType: shortText({ title: 'Media type' }),
    data: z
      .base64()
      .max(LIMITS.fileBytes)
      .meta({ title: 'Content, in base 64', widget: 'hidden' })
      .optional(),
    hash: z
      .string()
      .regex(/^[0-9a-f]{64}$/, 'must be a SHA-256 hash in hexadecimal')
      .meta({ title: 'SHA-256 of the content', widget: 'hidden' })
      .optional(),
  },
);

export const projectSchema = group(
  { title: 'Berm project' },
  {
    $schema: z
      .string()
      .max(2000)
      .meta({ title: 'JSON Schema, for text editors', widget: 'hidden' })
      .optional(),
    format: z.literal(FORMAT_VERSION).meta({ title: 'Format version', widget: 'hidden' }),
    title: shortText({ title: 'Title' }).optional(),
    notes: described.notes,
    titleBlock: titleBlock.optional(),
    waterUnitWeight: measure({
      title: 'Unit weight of water',
      quantity: 'unitWeight',
      above: 0,
      max: 100,
    }).default(9.81),
    designCode: designCodeSchema.optional(),
    materials: collection({ title: 'Materials' }, materialSchema).default({}),
    sections: collection({ title: 'Sections' }, sectionSchema).default({}),
    analyses: collection({ title: 'Analyses' }, analysisSchema).default({}),
    loadCases: collection({ title: 'Load cases' }, loadCaseSchema).default({}),
    products: collection({ title: 'Products' }, productSchema).default({}),
    supportTypes: collection({ title: 'Anchors and walings' }, supportTypeSchema).default({}),
    attachments: collection({ title: 'Attachments' }, attachment).default({}),
  },
);

/** A project as it is stored and shared: defaults are left out unless someone set them. */
export type ProjectFile = z.input<typeof projectSchema>;

/** A project with every default filled in, as analyses read it. */
export type Project = z.output<typeof projectSchema>;

/** The JSON Schema of a project file. Forms are built from it; see `FieldMeta` for its added keys. */
export function projectJsonSchema(): z.core.JSONSchema.JSONSchema {
  return z.toJSONSchema(projectSchema, { io: 'input' });
}
