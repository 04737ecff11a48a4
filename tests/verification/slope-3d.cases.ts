import type { VerificationCase } from './verification-case.ts';

export const slope3dCases: VerificationCase[] = [];
