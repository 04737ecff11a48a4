import { readStored, writeStored } from '$lib/live/stored.ts';

const STORAGE_KEY = 'berm.keep-straight';

class KeepStraight {
  isOn = $state(readStored<boolean>(STORAGE_KEY) === true);

  toggle(): void {
    this.isOn = !this.isOn;
    writeStored(STORAGE_KEY, this.isOn);
  }
}

/** Whether this person's moves of a vertex, dragged or typed, keep the straight runs beside it straight. */
export const keepStraight = new KeepStraight();
