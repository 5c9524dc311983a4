// `madi say` with an MBROLA voice: from `.pho` files to WAV files.
import { mkdirSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join, parse } from 'node:path'
import type { MissingDiphone, Player } from '../../common/api/copying.ts'
import { UserError } from '../../common/errors.ts'
import { firstFew } from '../../common/first-few.ts'
import { sum } from '../../common/numbers.ts'
import { withFile } from '../audio/byte-source.ts'
import { encodePcm16, wavHeader } from '../audio/write-audio.ts'
import { replaceFile } from '../files/staging.ts'
import { writeAside } from '../files/write-aside.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { decodeText } from '../labels/decode-text.ts'
import { readPhoLines } from '../labels/rows/pho-reader.ts'
import { fromFile } from '../speak/read-input.ts'
import { refuseReplacing } from '../speak/refuse-replacing.ts'
import { wavNamesOf, type SayRequest } from '../speak/say.ts'
import { checkPho, describeMissing, tallyGaps } from './check-pho.ts'
import { symbolsOfVoice } from './pho-symbols.ts'
import { readVoiceFile } from './read-voice.ts'
import { speakPho } from './speak-pho.ts'
import { indexOfVoice, type VoiceIndex } from './voice-index.ts'

const MAX_JOINED_HOURS = 4
const SQLITE_MAGIC = 'SQLite'

export interface SayPhoRequest extends Pick<SayRequest, 'out'> {
  voiceFile: string
  phoFiles: string[]
  player?: Player
}

export interface SaidPho {
  player: Player
  seconds: number
  sampleRate: number
  files: { file: string; seconds: number }[]
  fallbacks: number
  missing: MissingDiphone[]
  warnings: string[]
}

/** Whether it is meant as an MBROLA voice. A unit database is a folder, or an SQLite file under any name. */
export async function isVoiceFile(path: string): Promise<boolean> {
  if (path.endsWith('.db') || !statSync(path, { throwIfNoEntry: false })?.isFile()) return false
  const head = await withFile(path, (source) => source.read(0, SQLITE_MAGIC.length))
  return head.toString('latin1') !== SQLITE_MAGIC
}

function readChecked(file: string, index: VoiceIndex) {
  return fromFile(file, (bytes) => {
    const { lines, notes } = readPhoLines(decodeText(bytes).text)
    if (!lines.some(({ durationMs }) => durationMs > 0))
      throw new UserError('There is no phone in it. Give a line such as "a 120".')
    const checked = checkPho(lines, index, symbolsOfVoice(index))
    const unknown = [...new Set(checked.lines.map(({ symbol }) => symbol))].filter(
      (phone) => !index.phones.includes(phone),
    )
    if (unknown.length > 0)
      throw new UserError(
        `The voice has no phone ${firstFew(unknown, 8)}. Use the voice's symbols, or record what it lacks.`,
      )
    return { ...checked, file, stem: parse(file).name, notes: notes.map((note) => `${file}: ${note}`) }
  })
}

export async function sayPho(
  { voiceFile, phoFiles, out, player }: SayPhoRequest,
  job: Job,
): Promise<SaidPho> {
  const voice = await readVoiceFile(voiceFile)
  const [index, { sampleRate }] = [indexOfVoice(voice), voice]
  const parts: Awaited<ReturnType<typeof readChecked>>[] = []
  for (const file of phoFiles) parts.push(await readChecked(file, index))
  const names = wavNamesOf(parts)
  const coming = 'file' in out ? [out.file] : names.map((name) => join(out.folder, name))
  // A `.pho` that was exported has the name of its recording.
  await refuseReplacing(
    coming,
    [voiceFile, ...phoFiles],
    new Set(parts.map(({ stem }) => stem.normalize('NFC'))),
  )

  const files: SaidPho['files'] = []
  let done = 0
  async function wavOf(group: typeof parts, file: string): Promise<Buffer> {
    const pieces = []
    for (const { lines, file: phoFile } of group) {
      await checkpoint(job, { stage: 'Speaking', done: done++, total: parts.length })
      const spoken = await speakPho({ voiceFile, voice, lines, player }, job.signal).catch(
        (error: unknown) => {
          throw error instanceof UserError ? new UserError(`${phoFile}: ${error.message}`) : error
        },
      )
      player = spoken.player
      pieces.push(encodePcm16(spoken.samples))
    }
    const sampleCount = sum(pieces.map(({ length }) => length / 2))
    files.push({ file, seconds: sampleCount / sampleRate })
    return Buffer.concat([wavHeader(sampleRate, 1, sampleCount), ...pieces])
  }

  if ('file' in out) {
    if (
      sum(parts.flatMap(({ lines }) => lines.map(({ durationMs }) => durationMs))) >
      MAX_JOINED_HOURS * 3.6e6
    )
      throw new UserError(
        `The speech would last over ${MAX_JOINED_HOURS} hours. Check the durations, or use --out-dir.`,
      )
    const bytes = await wavOf(parts, out.file)
    mkdirSync(dirname(out.file), { recursive: true })
    replaceFile(out.file, (aside) => writeFileSync(aside, bytes))
  } else {
    await writeAside(out.folder, async (staging) => {
      for (const [at, name] of names.entries())
        writeFileSync(join(staging, name), await wavOf([parts[at]!], join(out.folder, name)))
    })
  }
  const missing = tallyGaps(parts)
  return {
    player: player!,
    seconds: sum(files.map(({ seconds }) => seconds)),
    sampleRate,
    files,
    fallbacks: sum(parts.map(({ fallbacks }) => fallbacks.length)),
    missing,
    warnings: [...parts.flatMap(({ notes }) => notes), ...describeMissing(missing)],
  }
}
