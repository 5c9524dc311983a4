import { UserError } from '../../common/errors.ts'
import { atLeastHalf, type Line } from './lines.ts'

const NOT_READ = 'which Madi does not read yet'
const USE_TEXTGRID = 'Convert it to a TextGrid.'
const NEITHER = 'not labels or a transcript. Leave it out.'
const OPENING_CHARS = 4000

type Sign = [pattern: RegExp, description: string]

const DOCUMENTS: Sign[] = [
  [
    /^<[^]*<ANNOTATION_DOCUMENT|^<ANNOTATION_DOCUMENT/,
    `an ELAN file, ${NOT_READ}. Export a TextGrid from ELAN.`,
  ],
  [/^\{[^]*"annotates"\s*:/, `an EMU annotation (JSON), ${NOT_READ}. Export TextGrids from emuR.`],
  [
    /^(\{\s*["}]|\[\s*([[{"\]]|-?[\d.]+\s*,))/,
    `JSON, ${NOT_READ}. Give labels as a TextGrid, and text as a list.`,
  ],
  [
    /^<([?!]|html|(\w+)\b[^]*(<\/\2>|\/>|xmlns))/i,
    `XML or HTML, ${NOT_READ}. Give a TextGrid, or plain text.`,
  ],
  [/^(\{\\rtf|%PDF)/, 'a formatted document. Save it as plain text.'],
  [/^(WEBVTT|\d+\s+\d\d:\d\d:\d\d[,.]\d+ -->)/, `a subtitle file, ${NOT_READ}. ${USE_TEXTGRID}`],
  [/^EST_File/, `an Edinburgh Speech Tools data file, ${NEITHER}`],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer, not the file itself. Run "git lfs pull".'],
  [/^"[^"\n]+\.(lab|rec)"\n/, 'an MLF without its first line. Put #!MLF!# at the top.'],
  [
    /^(File type|Object class) =|^\s*(xmin = |intervals \[\d)|^"IntervalTier"/m,
    'a TextGrid whose first line is lost or damaged. It should be: File type = "ooTextFile"',
  ],
]

const ROWS: Sign[] = [
  [/^\S+\s+\S+\s+\d*\.\d+\s+\d*\.?\d+(\s|$)/, `a CTM or Kaldi segments file, ${NOT_READ}. ${USE_TEXTGRID}`],
  [
    /^\S*[^\s\d.]\S*\s+\S+\s+\S+(\s+\d+){3}$/,
    `diphone rows (kr1 or MBROLATOR), ${NOT_READ}. Import phone labels.`,
  ],
  [/^\S+\s+(\S+\.(wav|flac|sph)|.*\s\|)$/i, `a list of audio files (Kaldi wav.scp), ${NEITHER}`],
]

const PHO_ROW = /^[^\s\d.-][^\s|,]{0,6}\s+\d+(\.\d+)?(\s+[\d\s.,()]+)?$/
const AUDACITY_ROW = /^(\d+[.,]\d+|\\)\t\d+[.,]\d+(\t|$)/
const TIME_TABLE_ROW = /^(?:[^,;|\t]*[,;|\t])?"?\d+([.,]\d+)?"?[,;|\t] ?"?\d+([.,]\d+)?"?[,;|\t]/
const GROUPED_NUMBER = /\d,\d{3},\d{3}/

const CODE_LINE = new RegExp(
  [
    /^(#!|#include\b|\/\/|\/\*|;;|\(\(|\((define|set!|require)\b)/,
    /^(import\s+([\w.]+;?$|.*\b(from ['"]|as \w+$))|from\s+[\w.]+\s+import\b|(def|function)\s+\w+\()/,
    /^((export|const|let|var|#)\s+)*[\w.$-]+\s*:?=/,
    /^[\w.]+\(.*\);?$|\)\s*\{$/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
)

function refuse(description: string): never {
  throw new UserError(`This seems to be ${description}`)
}

/** Refuses formats that announce themselves at the top. */
export function refuseForeignDocument(text: string): void {
  const opening = text.trimStart().slice(0, OPENING_CHARS)
  for (const [pattern, description] of DOCUMENTS) if (pattern.test(opening)) refuse(description)
}

/** Refuses rows that would otherwise pass for timed labels or a Kaldi transcript. */
export function refuseForeignRows(opening: Line[]): void {
  const rows = opening.map(({ text }) => text).filter((text) => !/^[;#]/.test(text))
  const mostly = (pattern: RegExp) => atLeastHalf(rows, (row) => pattern.test(row))
  if (mostly(AUDACITY_ROW)) {
    refuse(`an Audacity label track, ${NOT_READ}. If its rows are phones, replace the tabs with spaces.`)
  }
  // One row proves little: "Chapter 1" is a transcript.
  if ((rows.length > 1 || rows[0]?.startsWith('_')) && mostly(PHO_ROW)) {
    refuse(`an MBROLA .pho file, ${NOT_READ}. Import phone labels.`)
  }
  // A list may have numbers in any column, so only rows with plain times go on.
  if (mostly(/[,;|\t]/) && !mostly(/^[\d.]+\s+[\d.]+\s|^\S+\s+\S+\s+\d*\.\d+\s/)) return
  for (const [pattern, description] of ROWS) if (mostly(pattern)) refuse(description)
}

export function refuseTimeTable(opening: Line[]): void {
  if (atLeastHalf(opening, ({ text }) => TIME_TABLE_ROW.test(text) && !GROUPED_NUMBER.test(text))) {
    refuse(`a table of times, ${NOT_READ}. Give rows of "start end label" parted by spaces, or a TextGrid.`)
  }
}

export function refuseSourceCode(opening: Line[]): void {
  const codeCount = opening.filter(({ text }) => CODE_LINE.test(text)).length
  if (codeCount > 0 && (codeCount * 10 >= opening.length || CODE_LINE.test(opening[0]!.text))) {
    refuse(`source code or settings, ${NEITHER}`)
  }
}
