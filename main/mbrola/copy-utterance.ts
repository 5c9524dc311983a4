// An utterance's own durations and pitch, said by a diphone voice.
import type { CopiedPhone, Copy, CopyRequest, HeardSound, VoiceFileFacts } from '../../common/api/copying.ts'
import { UserError } from '../../common/errors.ts'
import { roundTo } from '../../common/numbers.ts'
import { PAUSE_SYMBOL } from '../../common/phone-set.ts'
import { encodeWav } from '../audio/write-audio.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import { locateRecording } from '../corpus/recordings.ts'
import { utteranceRow } from '../corpus/utterances.ts'
import { knownPitchRange } from '../glottis/speaker-range.ts'
import { quietJob } from '../jobs/job.ts'
import { inWorker } from '../jobs/pool.ts'
import { mbrolaSymbol } from '../labels/mbrola-symbol.ts'
import { writePho, type PhoLine } from '../labels/pho-writer.ts'
import type { PitchTrack } from '../signal/pitch.ts'
import { saveAsNew } from '../speak/audition-files.ts'
import { VOICE_RATE } from '../units/measure-units.ts'
import { obstruentsIn } from '../voice/plan-parts.ts'
import { sourceOf } from '../voice/sources.ts'
import { checkPho, type CheckedPho } from './check-pho.ts'
import { hearCopy, hearProsody } from './hear-prosody.ts'
import { spellingFor } from './pho-symbols.ts'
import { readVoiceFile } from './read-voice.ts'
import { speakPho } from './speak-pho.ts'
import type { DiphoneVoice } from './voice-format.ts'
import { indexOfVoice, type VoiceIndex } from './voice-index.ts'

/** Both sounds go to the page whole. */
const MAX_MINUTES = 5

export const factsOf = ({
  diphones,
  copies,
  sampleRate,
  periodSamples,
  notes,
}: DiphoneVoice): VoiceFileFacts => ({
  diphones: diphones.length + copies.length - 1,
  sampleRate,
  pitchHz: sampleRate / periodSamples,
  notes,
})

async function planCopy(project: Project, { id, voice: voiceFile, player }: CopyRequest) {
  const row = utteranceRow(project, id)
  if (row.phones === 0) throw new UserError(`${row.stem} has no phones to copy. Align or label it first.`)
  if (row.seconds > MAX_MINUTES * 60)
    throw new UserError(
      `${row.stem} is over ${MAX_MINUTES} minutes long. Export its .pho, and speak that with madi say.`,
    )
  const voice = await readVoiceFile(voiceFile)
  const [index, phoneSet, pitchRange] = [
    indexOfVoice(voice),
    phoneSetOf(project),
    await knownPitchRange(project),
  ]
  const source = sourceOf(project, { ...row, recording: await locateRecording(project, id) })
  const obstruents = obstruentsIn(source.annotation, phoneSet)
  const heard = await inWorker(hearProsody, { ...source, pitchRange, obstruents })
  const { symbols, respell } = spellingFor(phoneSet, undefined, index)
  const written = heard.lines.map((line) => ({ ...line, symbol: mbrolaSymbol(line.symbol) }))
  const checked = checkPho(respell(written).lines, index, symbols)
  const speak = () => speakPho({ voiceFile, voice, lines: checked.lines, player }, quietJob.signal)
  return { voice, index, pitchRange, heard, checked, speak }
}

function onTimeAxis(labelled: PhoLine[], { lines, fallbacks }: CheckedPho, index: VoiceIndex) {
  const [phones, points]: [CopiedPhone[], Copy['points']] = [[], []]
  const closing =
    lines.at(-1)?.symbol === index.silence ? [] : [{ symbol: index.silence, durationMs: 0, points: [] }]
  let elapsedMs = 0
  for (const [at, { symbol, durationMs, ...line }] of [...lines, ...closing].entries()) {
    const before = lines[at - 1]?.symbol ?? index.silence
    const diphone = index.find(before, symbol)
    for (const { percent, hz } of line.points)
      points.push({ time: (elapsedMs + (durationMs * percent) / 100) / 1000, hz })
    phones.push({
      label: labelled[at]?.symbol ?? PAUSE_SYMBOL,
      symbol,
      start: elapsedMs / 1000,
      end: (elapsedMs += durationMs) / 1000,
      isFallback: fallbacks.includes(at),
      entry: !diphone
        ? 'missing'
        : diphone.left === before && diphone.right === symbol
          ? 'recorded'
          : 'borrowed',
    })
  }
  return { phones, points }
}

const soundOf = (samples: Float32Array, sampleRate: number, track: PitchTrack): HeardSound => ({
  wavBase64: Buffer.from(encodeWav({ sampleRate, channels: [samples] })).toString('base64'),
  hz: Array.from(track.hz, (hz) => roundTo(hz, 1)),
})

export async function copyUtterance(project: Project, request: CopyRequest): Promise<Copy> {
  const { voice, index, pitchRange, heard, checked, speak } = await planCopy(project, request)
  const [{ samples, player }, { sampleRate }] = [await speak(), voice]
  return {
    player,
    recording: soundOf(heard.speech, VOICE_RATE, heard.track),
    copy: soundOf(samples, sampleRate, await inWorker(hearCopy, { samples, sampleRate, pitchRange })),
    pitchStep: heard.track.stepSamples / VOICE_RATE,
    ...onTimeAxis(heard.lines, checked, index),
    voice: factsOf(voice),
  }
}

export async function saveCopy(project: Project, request: CopyRequest, path: string, format: 'pho' | 'wav') {
  const { voice, checked, speak } = await planCopy(project, request)
  if (format === 'pho') return saveAsNew(path, format, writePho(checked.lines))
  return saveAsNew(
    path,
    format,
    encodeWav({ sampleRate: voice.sampleRate, channels: [(await speak()).samples] }),
  )
}
