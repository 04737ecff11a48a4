import { LIMITS } from '@berm/fields';
import * as z from 'zod';

const LONGEST_EMAIL = 254;
const SHORTEST_PASSWORD = 8;
const LONGEST_PASSWORD = 1024;

export function normalEmail(email: string): string {
  return email.trim().toLowerCase();
}

const email = z
  .string()
  .trim()
  .toLowerCase()
  .max(LONGEST_EMAIL)
  .regex(/^[^\s@\p{C}]+@[^\s@\p{C}]+$/u, 'must be an email address, such as designer@example.com');

export const nameSchema = z
  .string()
  .trim()
  .min(1)
  .max(LIMITS.nameLength)
  .refine((name) => !/[\p{Cc}\p{Cs}]/u.test(name), 'must be one line of text');

const details = {
  email,
  name: nameSchema,
  password: z.string().min(SHORTEST_PASSWORD).max(LONGEST_PASSWORD),
};

export const newAccountSchema = z.strictObject({ ...details, administrator: z.boolean().default(false) });
export const setupSchema = z.strictObject({ token: z.string(), ...details });
export const signInSchema = z.strictObject({ email: z.string(), password: z.string().max(LONGEST_PASSWORD) });
export const passwordChangeSchema = z.strictObject({
  current: signInSchema.shape.password,
  password: details.password,
});
export const resetSchema = z.strictObject({ token: z.string(), password: details.password });
export const acceptanceSchema = z.strictObject({
  token: z.string(),
  account: z.strictObject(details).optional(),
});
export const newTokenSchema = z.strictObject({ name: nameSchema.default('API token') });

export type NewAccount = z.output<typeof newAccountSchema>;
