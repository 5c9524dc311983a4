// npm run eval -- players (FOLDER... | VOICE PHO...): Madi's player against the real mbrola, with Praat as the judge.
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { roundTo, sum } from '../common/numbers.ts'
import { encodeWav } from '../main/audio/write-audio.ts'
import { quietJob } from '../main/jobs/job.ts'
import { readPhoLines } from '../main/labels/rows/pho-reader.ts'
import { playVoice } from '../main/mbrola/play-voice.ts'
import { readVoiceFile } from '../main/mbrola/read-voice.ts'
import { findMbrola, runMbrola } from '../main/mbrola/run-mbrola.ts'
import { voiceOfCorpus } from './corpus-voice.ts'
import { pointsOf } from './pho-accuracy.ts'
import { fail, fromCaller, percent, runMadi } from './run-madi.ts'
import { praatVersion, readSound, runPraat } from './run-praat.ts'

const FILES_OF_A_CORPUS = 30
const PITCH_ERROR = 0.05
const COMPARED_RANGE_DB = 50
/** Enough to move mbrola's pulses, which shows how far it is from itself. */
const NUDGE_MS = 3
const TAKES = ['mbrola', 'Madi', `mbrola, ${NUDGE_MS} ms late`]

/** Prints for each take: its level, its distance from the first in mel bands, and its pitch at each point. */
function praatScript(wavs: string[], pointSeconds: number[]): string[] {
  return wavs.flatMap((wav, take) => [
    `sound = ${readSound(wav)}`,
    'level = Get intensity (dB)',
    'To MelSpectrogram: 0.025, 0.01, 100, 100, 0',
    `bands${take} = To Matrix: "yes"`,
    'floor = Get maximum',
    ...(take === 0 ? [`least = floor - ${COMPARED_RANGE_DB}`] : []),
    'Copy: "counted"',
    'Formula: "object[bands0, row, col] > least"',
    'cells = Get sum',
    `Formula: "self * abs(object[bands0, row, col] - max(least - 10, object[bands${take}, row, col]))"`,
    'apart = Get sum',
    'appendInfo: level, " ", apart / cells',
    'selectObject: sound',
    'To Pitch: 0.005, 60, 600',
    ...pointSeconds.flatMap((seconds) => [
      `hz = Get value at time: ${seconds}, "Hertz", "linear"`,
      'appendInfo: " ", hz',
    ]),
    'appendInfoLine: ""',
  ])
}

/** Whether ours is as true to the lengths and the pitch as mbrola is. */
async function comparePlayers(program: string, voiceFile: string, phoFiles: string[]): Promise<boolean> {
  const [voice, scratch] = [await readVoiceFile(voiceFile), mkdtempSync(join(tmpdir(), 'madi-players-'))]
  const { sampleRate } = voice
  const rows: Record<'take' | 'levelDb' | 'apartDb' | 'right' | 'points' | 'lengthError', number>[] = []
  for (const phoFile of phoFiles) {
    const [{ lines }, points] = [readPhoLines(readFileSync(phoFile, 'utf8')), pointsOf(phoFile)]
    const late = lines.with(0, { ...lines[0]!, durationMs: lines[0]!.durationMs + NUDGE_MS })
    const real = (asked: typeof lines) => runMbrola(program, voiceFile, asked, quietJob.signal)
    const takes = [await real(lines), playVoice(voice, lines), await real(late)]
    const askedSamples = Math.round((sum(lines.map(({ durationMs }) => durationMs)) * sampleRate) / 1000)
    const wavs = takes.map((samples, take) => {
      // Praat centres its frames in a sound, so all get one length.
      const [wav, fitted] = [join(scratch, `${take}.wav`), new Float32Array(askedSamples)]
      fitted.set(samples.subarray(0, askedSamples))
      writeFileSync(wav, encodeWav({ sampleRate, channels: [fitted] }))
      return wav
    })
    const script = praatScript(
      wavs,
      points.map(({ seconds }) => seconds),
    )
    for (const [take, line] of runPraat(script, scratch).output.trim().split(/\r?\n/).entries()) {
      const [levelDb = NaN, apartDb = NaN, ...heardHz] = line.split(' ').map(Number)
      const right = points.filter(({ hz }, at) => Math.abs(heardHz[at]! / hz - 1) <= PITCH_ERROR).length
      const lengthError = Math.abs(takes[take]!.length / askedSamples - 1)
      rows.push({ take, levelDb, apartDb, right, points: points.length, lengthError })
    }
  }
  rmSync(scratch, { recursive: true })

  for (const [take, own] of Map.groupBy(rows, (row) => row.take)) {
    const mean = (key: 'levelDb' | 'apartDb' | 'right' | 'points') =>
      sum(own.map((row) => row[key])) / own.length
    console.log(
      `${TAKES[take]}: the worst length off by ${percent(Math.max(...own.map((row) => row.lengthError)))}, ` +
        `${percent(mean('right') / mean('points'))} of ${Math.round(mean('points') * own.length)} pitch points within 5%, ` +
        `level ${roundTo(mean('levelDb'), 1)} dB, mel bands ${roundTo(mean('apartDb'), 2)} dB from mbrola's.`,
    )
  }
  const [theirs, ours] = [0, 1].map((take) => sum(rows.map((row) => (row.take === take ? row.right : 0))))
  return ours! >= theirs! && rows.every(({ take, lengthError }) => take !== 1 || lengthError === 0)
}

export async function judgePlayers(args: string[]): Promise<boolean> {
  if (args.length === 0) fail('Usage: npm run eval -- players (FOLDER... | VOICE PHO...)')
  const [program, [voiceFile, ...phoFiles]] = [findMbrola(), args.map(fromCaller)]
  if (!program) {
    console.log('Not run: mbrola is not on the PATH.')
    return true
  }
  console.log(praatVersion())
  if (statSync(voiceFile!).isFile()) return comparePlayers(program, voiceFile!, phoFiles)
  let isMet = true
  for (const folder of args) {
    const corpus = voiceOfCorpus(folder)
    if (!corpus) continue
    const [file, pho] = [join(corpus.scratch, 'diphone-voice'), join(corpus.voice, 'pho')]
    runMadi('mbrola', corpus.project, '--out', file)
    const names = readdirSync(pho).sort().slice(0, FILES_OF_A_CORPUS)
    isMet =
      (await comparePlayers(
        program,
        file,
        names.map((name) => join(pho, name)),
      )) && isMet
  }
  return isMet
}
