import { UserError } from '../../common/errors.ts'
import { atLeastHalf, type Line } from './lines.ts'

const NOT_READ = 'which Madi does not read'
const USE_TEXTGRID = 'Convert it to a TextGrid.'
const USE_TABLE = 'Give a TextGrid, or a table headed "start,end,label".'
const NEITHER = 'not labels or a transcript. Leave it out.'
const WAV_SCP = `a list of audio files (Kaldi wav.scp), ${NEITHER}`
const OPENING_CHARS = 4000

type Sign = [pattern: RegExp, description: string]

const DOCUMENTS: Sign[] = [
  [
    /^\{\s*"format"\s*:\s*"madi-corrections"/,
    'a corrections file. Merge it in the Team view, or with "madi merge".',
  ],
  [
    /^\{[^]*"(levelDefinitions|ssffTrackDefinitions)"/,
    'the settings of an EMU database. Import its _annot.json files.',
  ],
  [
    /^[^\n]*\n[^]*\s\d\d:\d\d:\d\d,\d{3} +\d\d:\d\d:\d\d,\d{3} +\d\d:\d\d:\d\d,\d{3}/,
    `a Sound Forge list of regions, ${NOT_READ}. ${USE_TABLE}`,
  ],
  [
    /^(\{\s*["}]|\[\s*([[{"\]]|-?[\d.]+\s*,))/,
    `JSON, ${NOT_READ}. Give labels as a TextGrid, and text as a list.`,
  ],
  [
    /^<(?!s>)([?!]|html|(\w+)\b[^]*(<\/\2>|\/>|xmlns))/i,
    `XML or HTML, ${NOT_READ}. Give a TextGrid, or plain text.`,
  ],
  [/^(\{\\rtf|%PDF)/, 'a formatted document. Save it as plain text.'],
  [/^(WEBVTT|\d+\s+\d\d:\d\d:\d\d[,.]\d+ -->)/, `a subtitle file, ${NOT_READ}. ${USE_TEXTGRID}`],
  [/^EST_File/, `an Edinburgh Speech Tools data file, ${NEITHER}`],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer, not the file itself. Run "git lfs pull".'],
  [/^"[^"\n]+\.(lab|rec)"\n/, 'an MLF without its first line. Put #!MLF!# at the top.'],
  [
    /^(File type|Object class) =|^\s*(xmin = |intervals \[\d)|^"(Interval|Text)Tier"/m,
    'a TextGrid whose first line is lost or damaged. It should be: File type = "ooTextFile"',
  ],
]

const ROWS: Sign[] = [
  [
    /^(\d*\.\d+|[1-9]\d{1,5}0000)\s+[^\s\d]\S{0,3}$/,
    'labels with one time each, which may be the start or the end. Write each row as "start end label".',
  ],
  [/^\d*\.\d+$/, `a list of times, such as pitch marks, and ${NEITHER}`],
  [
    /^SPEAKER\s+\S+\s+\d+\s+[\d.]+\s+[\d.]+\s+<NA>/,
    `a list of speaker turns (RTTM), ${NOT_READ}. ${USE_TEXTGRID}`,
  ],
  [
    /^\S*[^\s\d.,]\S*\s+\S+\s+\d*\.\d+\s+-?\d*\.?\d+$/,
    'a Kaldi segments file, which has no labels. Cut the recordings by it, and import those.',
  ],
  [
    /^\S*[^\s\d.,]\S*\s+\S{1,2}\s+\S*[^\s\d.]\S*\s+\d*\.\d+\s+\d*\.\d+\s/,
    `an STM file, ${NOT_READ}. Give a CTM file, or a list of "name|text".`,
  ],
  [/^\S+\s+(\S+\.(wav|flac|sph)|.*\s\|)$/i, WAV_SCP],
  [/^(RENAME|CLONE)\s+\S+\s+\S+$/, `a table that renames the phones of an MBROLA voice, ${NEITHER}`],
  [/^\d+([.,]\d+)? +\d+[.,]\d+$/, 'times without labels. Add a label to each row.'],
]

const TIME_TABLE_ROW = /^((?:[^,;|\t]*[,;|\t]){0,2}?)"?\d+([.,]\d+)?"?[,;|\t] ?"?\d+([.,]\d+)?"?[,;|\t]/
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

/** Binary files that may well hold labels or text, by their first bytes in hexadecimal and their name. */
const PACKED: [magic: RegExp, name: RegExp, description: string][] = [
  [/^(504b0304|d0cf11e0)/, /\.(xls[xm]?|ods|cell|numbers)$/i, 'a spreadsheet. Save it as CSV.'],
  [/^(504b0304|d0cf11e0)/, /\.(docx?|odt|hwpx?)$/i, 'a formatted document. Save it as plain text.'],
  [/^(504b0304|1f8b08)/, /\.(zip|t?gz)$/i, 'an archive. Unpack it first.'],
  [
    /^53514c69/,
    /\.aup3$/i,
    "an Audacity project. Export its audio and its labels from Audacity's File menu.",
  ],
]

export function refusePacked(bytes: Uint8Array, fileName: string): void {
  const head = Buffer.from(bytes.subarray(0, 4)).toString('hex')
  for (const [magic, name, description] of PACKED)
    if (magic.test(head) && name.test(fileName)) refuse(description)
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
  // In a command, "|" parts no columns.
  if (mostly(/^[^\s|]+\s[^|]*\s-.*\|$/)) refuse(WAV_SCP)
  // A list may have numbers in any column, so only rows with plain times go on.
  if (mostly(/[,;|\t]/) && !mostly(/^[\d.]+\s+[\d.]+\s|^\S+\s+\S+\s+\d*\.\d+\s/)) return
  for (const [pattern, description] of ROWS) if (mostly(pattern)) refuse(description)
}

/** By its content, "recording speaker" is a transcript of single words. */
export function refuseKaldiTable(path: string): void {
  if (/(^|[/\\])(utt|spk|reco)2[a-z_]+$/.test(path))
    refuse('a table of a Kaldi data folder that holds no transcripts. Those are in its file "text".')
}

export function refuseTimeTable(opening: Line[]): void {
  const matches = opening.flatMap(({ text }) =>
    GROUPED_NUMBER.test(text) ? [] : [TIME_TABLE_ROW.exec(text)?.[1]],
  )
  const names = matches.filter((lead) => lead !== undefined).map((lead) => lead.split(/[,;|\t]/, 1)[0]!)
  // A list with two numbers beside each text names each recording once.
  const isList = !names.includes('') && new Set(names).size === names.length
  if (names.length * 2 >= opening.length && !isList) {
    refuse('a table of times without a header that Madi knows. Head its columns "start", "end" and "label".')
  }
}

export function refuseSourceCode(opening: Line[]): void {
  const codeCount = opening.filter(({ text }) => CODE_LINE.test(text)).length
  if (codeCount > 0 && (codeCount * 10 >= opening.length || CODE_LINE.test(opening[0]!.text))) {
    refuse(`source code or settings, ${NEITHER}`)
  }
}
