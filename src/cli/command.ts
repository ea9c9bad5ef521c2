/** Takes the arguments after the command's name. Parse them with `parseArgs`, whose errors `main` explains. */
export type Command = (args: string[]) => Promise<void>

/** Ends the program with this message and exit code 1, and no stack trace. */
export class CommandError extends Error {}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`
}
