#!/usr/bin/env node
import { HELP, version } from './about.js';
import { against } from './against.js';
import { examine, findingText } from './examine.js';
import { Failure } from './failure.js';
import { infer } from './infer.js';
import { fail, finish, watchOutput } from './output.js';
import { type Request, readRequest } from './request.js';
import { shell } from './shell.js';
import { styleFor } from './table.js';
import { tour, tourText } from './tour.js';
import { checkForUpdate } from './update.js';

function answer({ flags, operands }: Request): string | Promise<string> {
  if (flags.help) return HELP;
  if (flags.version) return version;
  if (flags.check) return checkForUpdate();
  if (flags.infer) return infer(operands, flags);
  if (flags.against !== undefined) return against(flags.against, operands, flags);

  const isTour = operands.length === 0;
  const findings = isTour ? tour() : operands.map(examine);
  if (flags.json) return JSON.stringify(findings, null, 2);
  const style = styleFor(process.stdout);
  return isTour ? tourText(findings, style) : findings.map((finding) => findingText(finding, style)).join('\n\n');
}

watchOutput();
try {
  const request = readRequest(process.argv.slice(2));
  if (request.flags.shell) await shell();
  else finish(`${await answer(request)}\n`);
} catch (error) {
  fail(Failure.from(error));
}
