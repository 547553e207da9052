/** Where in a file, counted from 1. */
export interface Place {
  line: number;
  column?: number;
}

/** Why a file gives no samples. Whoever opened the file adds its name. */
export class Refusal extends Error {
  constructor(
    cause: string,
    readonly place?: Place,
    /** The text that stands there, kept apart because it may be a secret. */
    readonly found?: string,
  ) {
    super(cause);
  }

  /** The whole complaint, about the file of this name. */
  about(name: string, mayQuote: boolean): string {
    const { line, column } = this.place ?? {};
    const found = mayQuote && this.found ? `, found ${this.found}` : '';
    return `${name}${line ? `, line ${line}` : ''}${column ? `, column ${column}` : ''}: ${this.message}${found}`;
  }
}
