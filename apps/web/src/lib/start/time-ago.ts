const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/** "5 minutes ago", or the date once it is a week old. */
export function timeAgo(time: string, now = Date.now()): string {
  const age = now - Date.parse(time);
  const words = new Intl.RelativeTimeFormat('en');
  if (age < MINUTE) return 'Just now';
  if (age < HOUR) return words.format(-Math.floor(age / MINUTE), 'minute');
  if (age < DAY) return words.format(-Math.floor(age / HOUR), 'hour');
  if (age < 7 * DAY) return words.format(-Math.floor(age / DAY), 'day');
  return new Date(time).toLocaleDateString(undefined, { dateStyle: 'medium' });
}
