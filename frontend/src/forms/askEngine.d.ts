/** Runs Python with `input` as JSON on its standard input, and reads the JSON that it prints. */
export function askEngine(script: string, input?: unknown): unknown;
