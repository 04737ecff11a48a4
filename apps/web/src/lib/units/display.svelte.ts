import {
  type DecimalMark,
  formatEntry,
  formatMeasure,
  formatNumber,
  fromDisplay,
  type Parsed,
  parseMeasure,
  type Quantity,
  toDisplay,
  UNIT_SYSTEMS,
  unitOf,
  type UnitSystem,
} from '@berm/units';

/** The units in which this person reads and types. Values going in and out are in the model's units. */
class Display {
  #system = $state<UnitSystem>('si');
  #storageKey: string | undefined;

  /** Settles `1,500`. Where the comma is not the local decimal mark, that text is refused as ambiguous. */
  readonly mark: DecimalMark | undefined = (1.5).toLocaleString().includes(',') ? ',' : undefined;

  get system(): UnitSystem {
    return this.#system;
  }

  set system(system: UnitSystem) {
    this.#system = system;
    try {
      if (this.#storageKey) localStorage.setItem(this.#storageKey, system);
    } catch {
      // With storage switched off, the choice lasts until the page is closed.
    }
  }

  /** Takes up the choice that an account last made in this browser. */
  restoreFor(accountId: string): void {
    this.#storageKey = `berm.units.${accountId}`;
    try {
      const stored = localStorage.getItem(this.#storageKey) ?? '';
      this.#system = Object.hasOwn(UNIT_SYSTEMS, stored) ? (stored as UnitSystem) : 'si';
    } catch {
      this.#system = 'si';
    }
  }

  /** The number and its unit. `decimals` is for the model's unit, and shifts to suit the one shown. */
  format = (value: number, quantity: Quantity, decimals?: number): string =>
    formatMeasure(value, quantity, this.#system, decimals);

  formatNumber = (value: number, quantity: Quantity, decimals?: number): string =>
    formatNumber(value, quantity, this.#system, decimals);

  /** The number as an input field shows it, with no trailing zeros. */
  formatEntry = (value: number, quantity: Quantity): string => formatEntry(value, quantity, this.#system);

  unit = (quantity: Quantity): string => unitOf(quantity, this.#system).symbol;

  toDisplay = (value: number, quantity: Quantity): number => toDisplay(value, quantity, this.#system);

  fromDisplay = (value: number, quantity: Quantity): number => fromDisplay(value, quantity, this.#system);

  /** Gives `{ value }` in the model's unit, or `{ error }` with a sentence to show. */
  parse = (text: string, quantity: Quantity): Parsed =>
    // Fields show a decimal point in every language, so an edited `12.345` must never become twelve thousand.
    parseMeasure(text, quantity, this.#system, { mark: text.includes('.') ? '.' : this.mark });
}

export const display = new Display();
