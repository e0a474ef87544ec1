// RFC 3339. The patterns fix each field's place, so the values are read without allocating.

const DATE = /^\d\d\d\d-\d\d-\d\d$/;
const TIME = /^\d\d:\d\d:\d\d(?:\.\d+)?(?:[zZ]|[+-]\d\d:\d\d)$/;
const DATE_TIME = /^\d\d\d\d-\d\d-\d\d[tT]\d\d:\d\d:\d\d(?:\.\d+)?(?:[zZ]|[+-]\d\d:\d\d)$/;
/** Most timestamps: those whose every field can be judged by its digits alone. */
const EVERYDAY =
  /^\d\d\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?Z$/;
const DURATION =
  /^P(?:\d+W|(?!$)(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)?(?:T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S))?)$/i;

const MINUTES_PER_DAY = 24 * 60;

const twoDigits = (text: string, at: number): number =>
  (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;

function isCalendarDate(text: string): boolean {
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  const isLeapYear = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const isShort = month === 4 || month === 6 || month === 9 || month === 11;
  const lastDay = month === 2 ? (isLeapYear ? 29 : 28) : isShort ? 30 : 31;
  return month >= 1 && month <= 12 && day >= 1 && day <= lastDay;
}

function isClockTime(text: string, at: number): boolean {
  const hour = twoDigits(text, at);
  const minute = twoDigits(text, at + 3);
  const second = twoDigits(text, at + 6);
  const end = text.length;
  let offset = 0;
  if (text[end - 3] === ":" && (text[end - 6] === "+" || text[end - 6] === "-")) {
    if (twoDigits(text, end - 5) > 23 || twoDigits(text, end - 2) > 59) return false;
    offset = twoDigits(text, end - 5) * 60 + twoDigits(text, end - 2);
    if (text[end - 6] === "-") offset = -offset;
  }
  if (hour > 23 || minute > 59 || second > 60) return false;
  // A leap second can only end the last minute of a day in UTC.
  return second < 60 || (hour * 60 + minute - offset + 1) % MINUTES_PER_DAY === 0;
}

/** `date`: an RFC 3339 full-date. */
export const date = (text: string): boolean => DATE.test(text) && isCalendarDate(text);

/** `time`: an RFC 3339 full-time, with its offset. */
export const time = (text: string): boolean => TIME.test(text) && isClockTime(text, 0);

/** `date-time`: an RFC 3339 date-time. */
export const dateTime = (text: string): boolean =>
  EVERYDAY.test(text) || (DATE_TIME.test(text) && isCalendarDate(text) && isClockTime(text, 11));

/** `duration`: the grammar of RFC 3339, appendix A. */
export const duration = (text: string): boolean => DURATION.test(text);
