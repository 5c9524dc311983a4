import { Option, type Command } from 'commander'
import { createInterface } from 'node:readline'
import { Project } from '../corpus/project.ts'
import { loadFrontEnd, type SpokenWord } from '../korean/front-end.ts'
import { hangulOf, spokenLine } from '../korean/spoken-line.ts'
import { KOREAN_SYMBOLS, type KoreanSymbols } from '../korean/symbols.ts'
import { decodeArrivingLines } from '../labels/decode-lines.ts'
import { atLine, excerpt } from '../labels/lines.ts'
import { pronouncerOf } from '../lexicon/pronouncer.ts'
import { jsonOption, printWarnings, type JsonOption } from './terminal.ts'

interface Flags extends JsonOption {
  symbols: 'hangul' | KoreanSymbols
  marks?: boolean
  project?: string
}

async function* inputLines(): AsyncIterable<string> {
  if (process.stdin.isTTY) {
    console.error('Type Korean text, a line at a time. Ctrl+D ends.')
    return yield* createInterface({ input: process.stdin })
  }
  for await (const { lines, notes } of decodeArrivingLines(process.stdin)) {
    printWarnings(notes)
    yield* lines
  }
}

function jsonLine(text: string, words: SpokenWord[], unread: string[]): string {
  return JSON.stringify({ text, words: words.map((word) => ({ ...word, hangul: hangulOf(word) })), unread })
}

async function pronounceLines({ symbols, marks = false, json }: Flags, project?: Project): Promise<void> {
  const frontEnd = await (project ? pronouncerOf(project) : loadFrontEnd())
  const inHangul = symbols === 'hangul'
  let lineNumber = 0
  for await (const line of inputLines()) {
    lineNumber++
    const unread: string[] = []
    const words = frontEnd.pronounce(line, {
      symbols: inHangul ? undefined : symbols,
      onDropped: (run) => unread.push(run),
    })
    if (unread.length > 0)
      printWarnings([atLine(lineNumber, `${excerpt(unread.join(' '))} was left unread.`)])
    const output = json ? jsonLine(line, words, unread) : spokenLine(words, { inHangul, marked: marks })
    // Waiting lets a reader that has stopped listening end the command.
    await new Promise((written) => process.stdout.write(`${output}\n`, written))
  }
}

export function addPronounce(program: Command): void {
  program
    .command('pronounce')
    .description('print how Korean text is said, from stdin to stdout, line for line')
    .addOption(
      new Option('--symbols <set>', 'what to write it in')
        .choices(['hangul', ...KOREAN_SYMBOLS])
        .default('hangul'),
    )
    .addOption(
      new Option('--marks', 'put . between syllables, | between words and _ at pauses').conflicts('json'),
    )
    .option('--project <project>', "use the exceptions in this project's lexicon")
    .addOption(jsonOption())
    .action(async (flags: Flags) => {
      const project = flags.project === undefined ? undefined : Project.open(flags.project)
      await pronounceLines(flags, project).finally(() => project?.close())
    })
}
