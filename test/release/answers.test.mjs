// The releases' answers, from every way of loading today's build. Change one only if it was wrong.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { LOADERS, replay } from './replay.mjs';
import { ADDED, questionsOf, RELEASES, released } from './transcript.mjs';

for (const [way, { topics }] of Object.entries(LOADERS)) {
  describe(way, () => {
    const { answers, used } = replay(way);

    for (const topic of topics) {
      test(`gives the answers of ${topic}.txt`, () => {
        const changes = questionsOf(topic).flatMap(({ question, answer }, row) =>
          answers[topic][row] === answer ? [] : `${question}\n  was ${answer}\n  is  ${answers[topic][row]}`,
        );
        assert.ok(changes.length === 0, changes.join('\n'));
      });
    }

    test('has had every released export used', () => {
      assert.deepEqual(used, released(way.includes('core') ? 'core' : 'exports'));
    });
  });
}

for (const release of RELEASES) {
  for (const [list, topic] of Object.entries({ flags: 'command', entries: 'entries', members: 'catalog' })) {
    if (!ADDED[release][list]) continue;
    test(`${release}/${topic}.txt asks for all the ${list} that the release added`, () => {
      const questions = questionsOf(`${release}/${topic}`);
      const asked = questions.flatMap(({ question }) => question.match(/(?<=')[\w./-]+(?=')/g) ?? []);
      // The members without arguments are all asked by `checksPassed`, and each must have accepted something.
      const passed = questions.flatMap(({ question, answer }) =>
        question.startsWith('checksPassed') ? JSON.parse(answer).split(' ') : [],
      );
      const seen = new Set([...asked, ...passed]);
      assert.deepEqual(
        ADDED[release][list].filter((name) => !seen.has(name)),
        [],
      );
    });
  }
}
