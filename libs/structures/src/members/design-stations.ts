import type { Forces, Member, Reinforcement, Station } from './member.ts';

/**
 * The member with each ultimate moment raised by the pull that shear puts in the bars, V · d, though never past the
 * peak of its part (EN 1992-1-1 9.2.1.3). With links the shift may reach 1.125 d, so that is used for beams.
 */
export function withShiftedMoments(member: Member, cover: number): Member {
  if (member.form === 'span') return member;
  const peaks = new Map<string, { high: number[]; low: number[] }>();
  for (const { part, ultimate } of member.stations) {
    const peak = peaks.get(part) ?? { high: ultimate.map(() => 0), low: ultimate.map(() => 0) };
    ultimate.forEach(({ moment }, index) => {
      peak.high[index] = Math.max(peak.high[index]!, moment);
      peak.low[index] = Math.min(peak.low[index]!, moment);
    });
    peaks.set(part, peak);
  }
  const stations = member.stations.map((station) => {
    const { high, low } = peaks.get(station.part)!;
    const shift = (member.form === 'beam' ? 1.125 : 1) * (station.outline.depth - cover);
    const ultimate = station.ultimate.map(({ axial, moment, shear }, index) => {
      const pull = Math.abs(shear) * shift;
      return {
        axial,
        shear,
        moment: moment >= 0 ? Math.min(high[index]!, moment + pull) : Math.max(low[index]!, moment - pull),
      };
    });
    return { ...station, ultimate };
  });
  return { ...member, stations };
}

/** The member's stations, and one more wherever a bar or the links stop between two of them. */
export function stationsFor(
  { stations, length }: Member,
  { positive, negative, links }: Reinforcement,
): readonly Station[] {
  const ends = [...positive, ...negative].flatMap(({ from, to }) => [from, to]);
  const gaps = links ? [links.from - 1e-6, links.to + 1e-6] : [];
  const added = [...new Set([...ends, ...gaps])].flatMap((at) => {
    const next = at > 0 && at < length ? stations.findIndex((station) => station.at >= at) : -1;
    const [before, after] = [stations[next - 1], stations[next]];
    return before && after && before.part === after.part && after.at > at
      ? stationBetween(before, after, at)
      : [];
  });
  return added.length === 0 ? stations : [...stations, ...added].sort((a, b) => a.at - b.at);
}

/** A moment diagram is convex where it matters, so a straight line between stations errs on the safe side. */
function stationBetween(before: Station, after: Station, at: number): Station {
  const share = (at - before.at) / (after.at - before.at);
  const mix = (a: number, b: number): number => a + share * (b - a);
  const mixed = (first: readonly Forces[], second: readonly Forces[]): Forces[] =>
    first.map(({ axial, moment, shear }, index) => {
      const other = second[index]!;
      return {
        axial: mix(axial, other.axial),
        moment: mix(moment, other.moment),
        shear: mix(shear, other.shear),
      };
    });
  const [a, b] = [before.outline, after.outline];
  const bands = a.bands.map(({ top, bottom, width }, index) => {
    const other = b.bands[index] ?? b.bands[0]!;
    return { top: mix(top, other.top), bottom: mix(bottom, other.bottom), width };
  });
  const outline =
    a.bands.length === b.bands.length
      ? { ...a, bands, depth: mix(a.depth, b.depth), area: mix(a.area, b.area) }
      : a.depth < b.depth
        ? a
        : b;
  return {
    at,
    part: before.part,
    outline,
    ultimate: mixed(before.ultimate, after.ultimate),
    service: mixed(before.service, after.service),
    ...(before.contenders &&
      after.contenders && { contenders: eitherOf(before.contenders, after.contenders) }),
  };
}

type Contenders = NonNullable<Station['contenders']>;

function eitherOf(first: Contenders, second: Contenders): Contenders {
  const join = (limit: keyof Contenders): number[] => [...new Set([...first[limit], ...second[limit]])];
  return {
    bending: join('bending'),
    shear: join('shear'),
    stress: join('stress'),
    cracking: join('cracking'),
  };
}
