import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import type { Script } from '../../common/api/script.ts'
import { hasHangul } from '../../common/lexicon.ts'
import { decodeLines } from '../../main/labels/decode-lines.ts'
import { fromCaller, runMadi, scratchFolder, type Run } from '../run-madi.ts'

export const RANDOM_SENTENCES = 3600
export const SCRIPT_SENTENCES = RANDOM_SENTENCES / 2
/** With fewer, a random choice is most of the text. */
const FEWEST_LINES = 2 * RANDOM_SENTENCES
export const NO_TEXT = `no .txt file here has ${FEWEST_LINES} lines of plain Korean.`

/** The long Korean texts among these files and folders. Tables, such as KSS's transcript, are not texts. */
export function koreanTexts(paths: string[]): { file: string; lines: string[] }[] {
  return paths
    .map(fromCaller)
    .flatMap((path) =>
      statSync(path).isDirectory()
        ? readdirSync(path, { recursive: true, encoding: 'utf8' }).map((name) => join(path, name))
        : path,
    )
    .filter((file) => file.endsWith('.txt') && statSync(file).isFile())
    .map((file) => ({ file, lines: decodeLines(readFileSync(file)).lines }))
    .filter(
      ({ lines }) => lines.filter((line) => hasHangul(line) && !/[|\t]/.test(line)).length >= FEWEST_LINES,
    )
}

let home: string | undefined

/** In a user folder of its own, so that the first run on a text finds nothing pronounced. */
export function runScript(file: string, ...flags: string[]): Run<Script> {
  process.env.MADI_HOME = home ??= scratchFolder()
  return runMadi('script', file, '--sentences', String(SCRIPT_SENTENCES), ...flags) as Run<Script>
}
