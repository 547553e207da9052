// A nested record of ten fields, as it would come from JSON.parse.
import { seeded } from '../../test/fixtures/random.mjs';

/** Each spoils one field. */
const FLAWS = [
  (record) => Object.assign(record, { id: 'one' }),
  (record) => Object.assign(record, { active: 1 }),
  (record) => Object.assign(record, { score: null }),
  (record) => record.tags.push(7),
  (record) => delete record.address.city,
  (record) => Object.assign(record.address, { zip: '1000' }),
];

/** `count` records with varied values, some without the optional `note`. Those that `isSpoilt` picks have one flaw. */
export function recordsOf(count, isSpoilt = () => false) {
  const { below, next, pick } = seeded(7);
  const word = () => below(1e9).toString(36);
  const records = Array.from({ length: count }, (_, id) => {
    const record = {
      id,
      name: word(),
      active: next() < 0.5,
      score: next() * 100,
      tags: Array.from({ length: below(4) }, word),
      address: { street: word(), city: word(), zip: below(1e5) },
      ...(next() < 0.5 && { note: word() }),
    };
    if (isSpoilt(id)) pick(FLAWS)(record);
    return record;
  });
  return JSON.parse(JSON.stringify(records));
}

export const withThreeFaults = (record) => ({
  ...record,
  id: 'one',
  active: 1,
  address: { ...record.address, zip: '1000' },
});
