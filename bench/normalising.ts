// npm run eval -- normalising [--misses] FOLDER... Compares the normaliser with scripts that people spelt out.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { normalise } from '../main/korean/text/normalise.ts'
import { decodeText } from '../main/labels/decode-text.ts'
import { fail, fromCaller, percent } from './run-madi.ts'

interface Line {
  written: string
  spelt: string
}

const MAX_TRANSCRIPT_BYTES = 64 * 2 ** 20
/** `file|script|expanded script|…` */
const KSS_ROW = /^[^|\n]+\.wav\|([^|\n]*)\|([^|\n]*[가-힣][^|\n]*)\|/gm
const NEEDS_NORMALISING = /[^가-힣\s,.?!]/

const MEASURES: Record<string, (text: string) => string> = {
  exact: (text) => text,
  'ignoring spaces': (text) => text.replace(/\s/g, ''),
  'and marks': (text) => text.replace(/[\s,.?!]/g, ''),
}

const readText = (path: string) => decodeText(readFileSync(path)).text.normalize('NFC').trim()

/** Reports only: the speakers chose among several right readings, so there is no target. */
export async function judgeNormalising(args: string[]): Promise<boolean> {
  const folders = args.filter((arg) => arg !== '--misses')
  if (folders.length === 0)
    fail("Name a folder with KSS's transcript, or with script/ and transcript/ in it.")
  const paths = folders
    .flatMap((folder) => readdirSync(fromCaller(folder), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile() && /\.(txt|csv)$/i.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort()
  const sets = [...expandedScripts(paths), ...scriptFolders(paths)]
  if (sets.length === 0) console.log('Not run: no script here comes with its spelt-out form.')
  for (const [name, lines] of sets) report(name, lines, args.includes('--misses'))
  return true
}

function expandedScripts(paths: string[]): [string, Line[]][] {
  return paths.flatMap((path): [string, Line[]][] => {
    if (statSync(path).size > MAX_TRANSCRIPT_BYTES) return []
    const rows = [...readFileSync(path, 'utf8').normalize('NFC').matchAll(KSS_ROW)]
    const lines = rows.map(([, written, spelt]) => ({ written: written!, spelt: spelt!.trim() }))
    return lines.length > 0 ? [[basename(path), lines]] : []
  })
}

/** Each `script/NAME` with the `transcript/NAME` beside it. */
function scriptFolders(paths: string[]): [string, Line[]][] {
  const transcriptOf = (path: string) => join(dirname(path), '..', 'transcript', basename(path))
  const scripts = paths.filter(
    (path) => basename(dirname(path)) === 'script' && existsSync(transcriptOf(path)),
  )
  return [...Map.groupBy(scripts, (path) => dirname(dirname(path)))].map(([folder, all]) => [
    basename(folder),
    all.map((path) => ({ written: readText(path), spelt: readText(transcriptOf(path)) })),
  ])
}

function report(name: string, lines: Line[], listsMisses: boolean): void {
  const trials = lines.map((line, i) => ({ ...line, said: normalise(line.written), isOdd: i % 2 === 0 }))
  const needy = trials.filter(({ written }) => NEEDS_NORMALISING.test(written))
  const groups = {
    'all lines': trials,
    'lines with digits, letters or signs': needy,
    '  even lines': needy.filter(({ isOdd }) => !isOdd),
    '  odd lines': needy.filter(({ isOdd }) => isOdd),
  }
  const printRow = (title: string, cells: (string | number)[]) =>
    console.log(title.padEnd(38) + cells.map((cell) => String(cell).padStart(17)).join(''))
  printRow(name, ['lines', ...Object.keys(MEASURES)])
  for (const [title, group] of Object.entries(groups)) {
    const shares = Object.values(MEASURES).map(
      (reduce) => group.filter(({ said, spelt }) => reduce(said) === reduce(spelt)).length / group.length,
    )
    printRow(`  ${title}`, [group.length, ...shares.map(percent)])
  }
  if (!listsMisses) return
  const bare = MEASURES['and marks']!
  for (const { written, spelt, said, isOdd } of needy.filter(({ said, spelt }) => bare(said) !== bare(spelt)))
    console.log(`${isOdd ? 'odd' : 'even'}\t${written}\t${spelt}\t${said}`)
}
