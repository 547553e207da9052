import { parseArgs } from 'node:util';
import { usageFailure } from './failure.js';

const OPTIONS = {
  json: { type: 'boolean' },
  shell: { type: 'boolean' },
  check: { type: 'boolean' },
  infer: { type: 'boolean' },
  as: { type: 'string' },
  enums: { type: 'boolean' },
  'no-formats': { type: 'boolean' },
  against: { type: 'string' },
  name: { type: 'string' },
  each: { type: 'boolean' },
  path: { type: 'string' },
  version: { type: 'boolean', short: 'v' },
  help: { type: 'boolean', short: 'h' },
} as const;

type Options = typeof OPTIONS;

/** The options that were given. */
export type Flags = { [Name in keyof Options]?: Options[Name]['type'] extends 'string' ? string : boolean };

/** What the command line asks for. */
export interface Request {
  flags: Flags;
  /** Expressions, or the files of `--infer` or `--against`. */
  operands: string[];
}

/** The modes that read files, and the options that go with each. */
const COMPANIONS = Object.entries({
  infer: ['as', 'enums', 'no-formats', 'name', 'each', 'path'],
  against: ['json', 'name', 'each', 'path'],
});

const TAKE_VALUES = Object.entries(OPTIONS).flatMap(([name, { type }]) => (type === 'string' ? `--${name}` : []));

/** `parseArgs` alone would take `-1`, `-Infinity` and `-Math.PI` for groups of short options. */
const isFlag = (argument: string): boolean => /^(--|-[a-z]+$|-[A-Z]$)/.test(argument);

function readFlags(args: string[]): Flags {
  try {
    return parseArgs({ args, options: OPTIONS }).values;
  } catch (error) {
    // `parseArgs` throws only TypeErrors. For a flag in a value's place, it adds lines of advice that do not apply.
    throw usageFailure((error as TypeError).message.replace(/ is ambiguous\.\n.*/s, ' missing'));
  }
}

/** The flags, each with its value, apart from the operands. All that follows `--` is operands. */
function split(args: string[]): [flags: string[], operands: string[]] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const [flags, operands]: [string[], string[]] = [[], []];
  for (const [at, argument] of args.slice(0, end).entries()) {
    if (isFlag(argument)) flags.push(argument);
    else if (TAKE_VALUES.includes(args[at - 1] ?? '')) flags.push(`${flags.pop()}=${argument}`);
    else operands.push(argument);
  }
  return [flags, [...operands, ...args.slice(end + 1)]];
}

/** What is wrong with giving these options together, if anything. */
function clashAmong(names: string[], operands: string[]): string | undefined {
  const [mode, companions] = COMPANIONS.find(([mode]) => names.includes(mode)) ?? [];
  if (companions) {
    const stranger = names.find((name) => name !== mode && !companions.includes(name));
    return stranger && `Option '--${stranger}' does not go with '--${mode}'`;
  }
  const others = names.filter((name) => name !== 'json');
  for (const name of others) {
    const modes = COMPANIONS.flatMap(([mode, options]) => (options.includes(name) ? `'--${mode}'` : []));
    if (modes.length > 0) return `Option '--${name}' goes only with ${modes.join(' or ')}`;
  }
  const isCrowded = others.length > 0 && names.length + operands.length > 1;
  return isCrowded ? `Option '--${others[0]}' takes no other arguments` : undefined;
}

/** Reads the arguments, and refuses those that do not go together. */
export function readRequest(args: string[]): Request {
  const [written, operands] = split(args);
  const flags = readFlags(written);
  if (flags.help) return { flags: { help: true }, operands: [] };
  const clash = clashAmong(Object.keys(flags), operands);
  if (clash) throw usageFailure(clash);
  return { flags, operands };
}
