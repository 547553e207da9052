// What the command says of itself.
import { readFileSync } from 'node:fs';

/** This copy's name and version. */
export const { name, version }: { name: string; version: string } = JSON.parse(
  readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
);

export const HELP = `What is this value?

Usage:
  typesleuth                    Show a tour of awkward values
  typesleuth '<expression>'...  Show each value's types and the checks it passes
  typesleuth --infer <file>...  Print the type of the samples in JSON files
  typesleuth --against <module> <file>...
                                Check the samples against what a module exports

Options:
      --json     Print the tour, the values' types or the failures as JSON
      --shell    Start a REPL with every export loaded
      --check    Ask npm whether a newer version exists
  -v, --version  Print the version
  -h, --help     Print this help

Options of --infer and --against:
      --path <path>  Take the value at this path, such as data.items
      --each         Take each item of the array as a sample
      --name <name>  The name to print (default: Root), or the export to use

Options of --infer:
      --as <form>    types (TypeScript, the default), check or json-schema
      --enums        Make literals of text with few values that all recur
      --no-formats   Find no email addresses, URLs, dates and the like in text

Each value in a file is a sample, of up to 100 MB and 1,000 levels. Comments
and trailing commas are allowed. With no file, or -, standard input is read.

Expressions are run as JavaScript, with your permissions, and so is a module:
pass only what you trust. Expressions can use every export, and require().

Examples:
  typesleuth 'new Map()' '{ a: 1 }' -1
  typesleuth --json '"some text"'
  typesleuth --infer reply.json --path data.items --each
  typesleuth --infer monday.jsonl --as check --name Order > order.mjs
  typesleuth --against order.mjs tuesday.jsonl`;
