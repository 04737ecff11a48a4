import type { VerificationCase } from './verification-case.ts';

export const seepageCases: VerificationCase[] = [];
