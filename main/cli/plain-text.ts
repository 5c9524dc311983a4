import { format } from 'node:util'

/** All but the tab and the ends of lines. */
const CONTROLS = /\r(?!\n)|[^\P{Cc}\t\r\n]/gu

/** Spells out control characters as JSON does, so that printed JSON still means the same. */
export const plainText = (text: string): string =>
  text.replace(CONTROLS, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`)

/** Labels and file names come from anywhere, and a terminal would obey the escape codes in them. */
export function printOnlyPlainText(): void {
  for (const name of ['log', 'error'] as const) {
    const print = console[name]
    console[name] = (...values: unknown[]) => print(plainText(format(...values)))
  }
  // A converted file that goes to a pipe or a file must keep its labels as they are.
  if (!process.stdout.isTTY) return
  const write = process.stdout.write.bind(process.stdout)
  process.stdout.write = (chunk: string | Uint8Array, ...rest: []) =>
    write(plainText(Buffer.from(chunk).toString()), ...rest)
}
