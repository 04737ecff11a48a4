// The package has no types, so `saxen.d.ts` gives those of the part that Berm uses.
export { Parser } from 'saxen';
