// Fills in the transcripts' answers. Copy this folder into a built checkout of a release, run this file there, and
// copy that release's transcripts back. Keep any line that has been corrected since.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript5';
import { root } from '../fixtures/process.mjs';
import { replay } from './replay.mjs';
import { manifest } from './surveys.mjs';
import { ARROW, questionsOf, RELEASES, writeTranscript } from './transcript.mjs';
import { writeProject } from './typed-program.mjs';

const release = manifest.version;
if (!RELEASES.includes(release)) throw new Error(`Answers come from a release, and ${root} holds ${release}`);

/** For each question of types.txt, the types that it hands to `has`. */
function recordedTypes() {
  const { folder, config } = writeProject(release);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  function spelled(type) {
    const short = checker.typeToString(type, undefined, flags);
    // Any other alias is opened: it would change along with the package.
    return /^(Mixed$|Brand<|Record<|Readonly<)/.test(short)
      ? short
      : checker.typeToString(type, undefined, flags | ts.TypeFormatFlags.InTypeAlias);
  }
  function typesIn(node, found = []) {
    if (ts.isCallExpression(node) && node.expression.getText() === 'has') {
      found.push(spelled(checker.getTypeAtLocation(node.arguments[0])));
    }
    ts.forEachChild(node, (child) => void typesIn(child, found));
    return found;
  }
  const { statements } = program.getSourceFile(join(folder, 'types.ts'));
  const answers = statements.map((statement) => typesIn(statement).join(ARROW)).filter(Boolean);
  rmSync(folder, { recursive: true });
  if (answers.length !== questionsOf(`${release}/types`).length)
    throw new Error('A line of types.txt is not one statement');
  return answers;
}

for (const [topic, answers] of Object.entries(replay('import', release).answers)) writeTranscript(topic, answers);
writeTranscript(`${release}/types`, recordedTypes());
