import { Failure } from './failure.js';
import type { Sample } from './input/samples.js';
import { type Judge, judgeFor, type Reason } from './judge.js';
import { loadSpec } from './load-spec.js';
import { exitAsFailed, fail, placed, printable } from './output.js';
import { Progress } from './progress.js';
import type { Flags } from './request.js';
import { filesFor, labelOf, samplesOf } from './sources.js';

const MAX_LISTED = 100;

/** A sample that failed. `--json` prints these as they are. */
interface Failed {
  file: string;
  line: number;
  issues: Reason[];
}

interface Report {
  checked: number;
  failed: number;
  failures: Failed[];
}

const count = (number: number): string => number.toLocaleString('en-US');

function failureText({ file, line, issues }: Failed): string {
  const [{ path, message }, ...more] = issues as [Reason];
  const rest = more.length > 0 ? ` (and ${more.length} more)` : '';
  return printable(`${labelOf(file)}:${line}: ${placed(path, message)}${rest}`);
}

function countsText({ checked, failed }: Report): string {
  const cut = failed > MAX_LISTED ? `. The first ${MAX_LISTED} are listed` : '';
  return `${count(checked)} checked, ${count(checked - failed)} passed, ${count(failed)} failed${cut}`;
}

/** Why a sample fails, with paths from the outermost value: a whole array may be on one line. */
async function issuesOf({ path, value, lack }: Sample, judge: Judge, { each }: Flags): Promise<Reason[]> {
  const reasons = lack ? [{ path: [], message: lack }] : await judge(value);
  return reasons.map((reason) => {
    const isList = reason.path.length === 0 && /^Expected \w*object, received array$/i.test(reason.message);
    const hint = isList && !each ? '. For its items, add --each' : '';
    return { path: [...path, ...reason.path], message: reason.message + hint };
  });
}

/** Checks the samples in some files against a module's spec. It prints failures as they come, and gives the rest. */
export async function against(module: string, named: string[], flags: Flags): Promise<string> {
  const files = filesFor('against', named);
  // Else Node would end, without a word, as soon as nothing was left that could settle the promise.
  process.once('beforeExit', () => fail(new Failure(`${module}: it waits for a promise that never settles`)));
  const judge = judgeFor(await loadSpec(module, flags.name));
  const progress = new Progress(files, 'Checking');
  const report: Report = { checked: 0, failed: 0, failures: [] };
  try {
    for (const file of files) {
      for (const sample of samplesOf(file, flags, progress)) {
        report.checked++;
        const issues = await issuesOf(sample, judge, flags);
        if (issues.length === 0 || ++report.failed > MAX_LISTED) continue;
        exitAsFailed();
        const failure = { file, line: sample.line, issues };
        report.failures.push(failure);
        if (flags.json) continue;
        progress.erase();
        process.stdout.write(`${failureText(failure)}\n`);
      }
    }
  } finally {
    progress.erase();
  }
  return flags.json ? JSON.stringify(report, null, 2) : countsText(report);
}
