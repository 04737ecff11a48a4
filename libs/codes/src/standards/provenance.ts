/** Where a number was taken from. None was compared with the official text of its standard. */
export interface Provenance {
  readonly basis: 'manual' | 'transcription' | 'recalled' | 'chosen';
  readonly text: string;
}

function manual(program: string): Provenance {
  return { basis: 'manual', text: `Printed in the ${program} manual` };
}

export const GEOSTRU_SPW = manual('GeoStru SPW');
export const GEOSTRU_SLOPE = manual('GeoStru Slope');
export const AZTEC_PAC = manual('Aztec PAC');
export const AZTEC_SCAT = manual('Aztec SCAT');
export const PROGRAM_GEO_MURI = manual('Program Geo MURI');

export const TRANSCRIBED: Provenance = {
  basis: 'transcription',
  text: 'Compared with a published transcription',
};

export const RECALLED: Provenance = { basis: 'recalled', text: 'Recalled; confirm it before use' };

/** For a factor that the standard leaves open. */
export function chosen(reason: string): Provenance {
  return { basis: 'chosen', text: `Berm's choice: ${reason}` };
}
