import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { ensureDate } from 'typesleuth';
import { fuzz } from '../fixtures/random.mjs';

const MIDNIGHT = Date.UTC(2024, 2, 5);
const MORNING = Date.UTC(2024, 2, 5, 8, 30);
const ZONES = ['UTC', 'Asia/Kathmandu', 'America/St_Johns', 'Pacific/Kiritimati'];

function reads(time, ...texts) {
  for (const text of texts) assert.equal(ensureDate(text)?.getTime(), time, text);
}

function refuses(...texts) {
  for (const text of texts) assert.equal(ensureDate(text), null, text);
}

function inEachZone(context, action) {
  const { TZ } = process.env;
  context.after(() => (TZ === undefined ? delete process.env.TZ : Object.assign(process.env, { TZ })));
  for (const zone of ZONES) {
    process.env.TZ = zone;
    action();
  }
}

test('a day alone is midnight UTC, however it is written', (context) => {
  inEachZone(context, () => {
    reads(
      MIDNIGHT,
      '2024/03/05',
      '2024.03.05',
      '2024-3-5',
      '2024. 3. 5.',
      '2024年3月5日',
      '2024-Mar-05',
      '2024 March 5',
    );
    reads(MIDNIGHT, '5 March 2024', '05-MAR-2024', '05Mar2024', '5. March 2024', '5th of march, 2024', '5/Mar/2024');
    reads(MIDNIGHT, 'Mar 5, 2024', 'Mar. 5 2024', 'March 5th, 2024', 'MAR-05-2024', 'Mar 5,2024');
    reads(MIDNIGHT, 'Tuesday, March 5, 2024', 'Tues. 5 Mar 2024', 'Tue Mar 05 2024', ' 5\u00a0March\t 2024\n');
  });
  reads(Date.UTC(2024, 8, 1), '1 Sept 2024', 'Sep 1st 2024');
  reads(Date.parse('0099-03-05'), '5 March 0099');
});

test('with the year last, the order must show in the numbers', () => {
  reads(Date.UTC(2024, 2, 25), '25/03/2024', '3/25/2024', '25.03.2024', '03-25-2024', '25. 3. 2024');
  reads(Date.UTC(2024, 2, 3), '03/03/2024', '3/03/2024');
  refuses('03/05/2024', '5.3.2024', '12-11-2024', '03/05/2024 08:30 UTC', 'Tue 05/03/2024', '13/13/2024', '0/13/2024');
});

test("databases', logs' and protocols' timestamps are read", (context) => {
  inEachZone(context, () => {
    reads(MORNING, '2024-03-05 08:30:00+00', '2024-03-05T09:30:00+0100', '2024-03-05T03:30\u221205');
    reads(MORNING, '2024-03-05 08:30:00 UTC', '2024-03-05 09:30:00 +0100 CET', '2024-03-05 14:00:00.0000000 +05:30');
    reads(MORNING, 'Tue, 05 Mar 2024 08:30:00 GMT', 'Tue, 5 Mar 2024 03:30 -0500 (EST)', '05/Mar/2024:01:30:00 -0700');
    reads(MORNING, 'Tue Mar  5 08:30:00 UTC 2024', 'Tue Mar 5 09:30:00 2024 +0100', 'Tue Mar 05 08:30:00 +0000 2024');
    reads(MORNING, '20240305T083000Z', '2024:03:05 09:30:00+01:00', '2024-03-05T09:30:00+01:00[Europe/Paris]');
    reads(MORNING, 'March 5, 2024 at 2:00 p.m. GMT+5:30', '5 Mar 2024, 12:30am UTC-8', '2024/03/05 12:30 PM +04:00');
    reads(MORNING, 'Mon, 4 Mar 2024 22:30:00 -1000', '5 March 2024 2pm UTC+0530', '2024-03-05T08:30:00Z[UTC]');
    reads(MORNING + 123, '2024-03-05T08:30:00,123Z', '2024/03/05 08:30:00.123999 UTC');
  });
});

test("Go's times are read, with a monotonic clock or a zone without a name", () => {
  reads(MORNING, '2024-03-05 08:30:00 +0000 UTC m=+0.000123', '2024-03-05 03:30:00 -0500 EST m=-12.500000001');
  reads(MORNING, '2024-03-05 16:30:00 +0800 +08', '2024-03-05 14:15:00 +0545 +0545', '2024-03-05 05:30:00 -0300 -0300');
  reads(MORNING + 500, '2024-03-05 05:30:00.5 -0300 -03 m=+1.000000001');
  refuses('2024-03-05 16:30:00 +0800 +09', '2024-03-05 14:15:00 +0545 +05', '2024-03-05 08:30:00 +0000 UTC m=');
});

test('an offset may have seconds, as local mean time had', () => {
  const midnight = Date.UTC(1900, 0, 1);
  reads(midnight, '1900-01-01 00:09:21+00:09:21', '1899-12-31 19:03:58-04:56:02', '1899-12-31 23:59:30-00:00:30');
  reads(midnight, '1900-01-01T00:09:21+00:09:21[Europe/Paris]');
  refuses('1900-01-01 00:09:21+00:09:60', '1900-01-01 00:09:21+00:09:2', '0100-01-01 00:09:21+00:09:21 BC');
});

test("a zone's name alone counts only in the layout of RFC 5322, and from its list", () => {
  const behind = { UT: 0, GMT: 0, EDT: 4, EST: 5, CDT: 5, CST: 6, MDT: 6, MST: 7, PDT: 7, PST: 8 };
  for (const [zone, hours] of Object.entries(behind)) {
    reads(MORNING + hours * 3_600_000, `Tue, 05 Mar 2024 08:30:00 ${zone}`, `5 Mar 2024 08:30 ${zone} (a comment)`);
  }
  refuses(...['CET', 'IST', 'BST', 'AST', 'A', 'N'].map((zone) => `Tue, 05 Mar 2024 08:30:00 ${zone}`));
  refuses('2024-03-05 08:30:00 CST', 'Tue Mar  5 08:30:00 CST 2024', 'Mar 5, 2024 8:30 am EST');
});

test('a time without a zone is local', (context) => {
  inEachZone(context, () => {
    const local = new Date(2024, 2, 5, 20, 30).getTime();
    reads(local, '5 March 2024 20:30', 'Mar 5, 2024, 8:30\u202fPM', 'Tue Mar  5 20:30:00 2024', '2024年3月5日 20:30');
    reads(local, '2024-03-05 20:30:00,000', '2024:03:05 20:30:00');
  });
});

test('whatever toISOString writes is read back', () => {
  fc.assert(
    fc.property(fc.date({ noInvalidDate: true }), (date) => reads(date.getTime(), date.toISOString())),
    fuzz(500),
  );
  refuses('-000000-01-01T00:00:00.000Z', '+275760-09-13T00:00:00.001Z', '+02024-03-05');
});

test('what Date and Intl write in English is read back', (context) => {
  // From 1980, by when these zones' offsets were whole minutes.
  const seconds = fc.integer({ min: Date.UTC(1980, 0) / 1000, max: Date.UTC(9999, 0) / 1000 });
  inEachZone(context, () => {
    const clock = { hour: 'numeric', minute: 'numeric', second: 'numeric' };
    const formats = ['en-US', 'en-GB', 'en-AU', 'en-CA', 'en-IN'].flatMap((locale) =>
      [
        { weekday: 'long', month: 'long', timeZoneName: 'longOffset' },
        { weekday: 'short', month: 'short', timeZoneName: 'shortOffset' },
      ].map((style) => new Intl.DateTimeFormat(locale, { year: 'numeric', day: 'numeric', ...clock, ...style })),
    );
    fc.assert(
      fc.property(seconds, (count) => {
        const date = new Date(count * 1000);
        reads(date.getTime(), String(date), date.toUTCString(), ...formats.map((format) => format.format(date)));
      }),
      fuzz(100),
    );
  });
});

test('text that names no time, or could name two, is refused', () => {
  refuses('5 March 24', '24/03/25', '25/03/24', 'Mar 5, 24', '05-Mar-24', 'Tuesday, 05-Mar-24 08:30:00 GMT');
  refuses('30 February 2024', 'Feb 29, 2023', '2023/02/29', '31/04/2024', '0 March 2024', '2024/13/05', '2024/00/05');
  refuses('March 2024', '5 March', 'Mar 5 08:30:00', '5 Ma 2024', '5 Marsh 2024', '5 März 2024', '5 March 20245');
  refuses('Wed, 05 Mar 2024 08:30:00 GMT', 'Due 5 March 2024', '5 March 2024 or later', '2024/03-05', '2024/03/055');
  const times = ['8', '24:00', '08:60', '08:30:60', '13:00 pm', '0:30 am', '8:3', '08:30 CST', '08:30 (Tokyo)'];
  times.push('08:30 +24:00', '08:30 +01:60', '08:30-09:30', '8pm-10', '08:30:00+1', '08:30 UTC UTC', '08:30:00+01 pm');
  refuses(...times.map((time) => `5 March 2024 ${time}`), `5 March 2024${' '.repeat(1e6)}x`);
});

test('the calendar is the Gregorian one, in every month and century', () => {
  for (const year of [1900, 2000, 2023, 2024, 2100]) {
    for (let month = 1; month <= 12; month++) {
      const last = new Date(Date.UTC(year, month, 0));
      reads(last.getTime(), `${year}/${month}/${last.getUTCDate()}`, `${year}年${month}月${last.getUTCDate()}日`);
      refuses(`${year}/${month}/${last.getUTCDate() + 1}`);
    }
  }
});

test("the weekday must be the day's own, all through the week", () => {
  const weekdays = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
  for (const [index, weekday] of weekdays.entries()) {
    reads(Date.UTC(2024, 2, 3 + index), `${weekday}, ${3 + index} Mar 2024`, `${weekday},${3 + index} Mar 2024`);
    refuses(`${weekday}, ${4 + index} Mar 2024`);
  }
});

test('nothing may stand before or after a date, but spaces', () => {
  const texts = ['2024/03/05', '25/03/2024', 'Mar 5, 2024', '2024:03:05', '20240305T083000Z', '1700000000'];
  for (const text of texts) {
    assert.deepEqual(ensureDate(` ${text}\n`), new Date(ensureDate(text).getTime()), text);
    refuses(`#${text}`, `1${text}`, `${text}0`, `${text} #`);
  }
  refuses('5 March 2024 or so 08:30', '5 March 2024 08:30 CST +01:00');
});

test('an offset reaches 23:59, and a zone is spelt in several ways', () => {
  reads(MORNING - (23 * 60 + 59) * 60_000, '2024-03-05T08:30:00+23:59');
  reads(MORNING, '5 Mar 2024 08:30 UT', '5 Mar 2024 08:30 GMT (Greenwich Mean Time)', '5 Mar 2024 09:30 +0100(CET)');
  reads(MORNING, 'Tue Mar 5 8:30:00 UTC 2024', '2024Mar05 08:30Z', 'Mar5, 2024 08:30Z');
});
