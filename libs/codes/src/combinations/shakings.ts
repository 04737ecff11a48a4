export interface Earthquake {
  readonly kh: number;
  /** Both signs are tried. */
  readonly kv: number;
  /** Also reverses kh, for a work that can be pushed either way. */
  readonly bothDirections?: boolean;
}

/** One direction of the pseudo-static forces. kv is positive downward. */
export interface Shaking {
  readonly labels: readonly string[];
  readonly kh: number;
  readonly kv: number;
}

/** Each direction of an earthquake; none when there is no earthquake. */
export function shakings(earthquake: Earthquake | undefined): Shaking[] {
  if (!earthquake || (earthquake.kh === 0 && earthquake.kv === 0)) return [];
  const { kh, bothDirections } = earthquake;
  const kv = Math.abs(earthquake.kv);
  const horizontal =
    bothDirections && kh !== 0
      ? [
          { labels: ['towards +x'], kh: Math.abs(kh) },
          { labels: ['towards −x'], kh: -Math.abs(kh) },
        ]
      : [{ labels: [], kh }];
  if (kv === 0) return horizontal.map((push) => ({ ...push, kv: 0 }));
  return horizontal.flatMap((push) => [
    { labels: [...push.labels, 'kv down'], kh: push.kh, kv },
    { labels: [...push.labels, 'kv up'], kh: push.kh, kv: -kv },
  ]);
}
