import type { NoValue } from '@berm/analysis';

export function cannotMove(code: string, text: string): NoValue {
  return { code, text, isSafe: true };
}

export function impossible(code: string, text: string): NoValue {
  return { code, text, isSafe: false };
}

export const NO_DAYLIGHT = cannotMove(
  'does-not-daylight',
  'The block does not daylight: its sliding surface is at least as steep as the face, so it cannot slide out.',
);

export const NOT_DRIVEN = cannotMove(
  'no-driving-force',
  'No net force drives the block out of the slope, so it has no factor of safety.',
);

export const CRACK_IN_AIR = impossible(
  'crack-before-toe',
  'The crack lies in front of the toe. Move it back.',
);
