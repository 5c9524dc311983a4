// The pitch of Lx, judged by Praat's pitch of the speech.
import { createHash } from 'node:crypto'
import { existsSync, globSync, statSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { encodeWav } from '../main/audio/write-audio.ts'
import { probeAudio } from '../main/audio/read-audio.ts'
import { analyseSound } from '../main/glottis/analyse-sound.ts'
import { openSound } from '../main/glottis/open-sound.ts'
import type { Sound } from '../main/glottis/sound.ts'
import { pitchAt } from '../main/signal/pitch.ts'
import { percent, scratchFolder } from './run-madi.ts'
import { readSound, runPraat } from './run-praat.ts'

const TARGET = { tolerance: 0.05, share: 0.95 }
/** Voice is modal where Praat finds the speech this periodic. Neither Lx nor Madi has a say in that. */
const MODAL_HARMONICITY_DB = 10
const SPEECH_OF_PAIR = /_AUD(?=\.\w+$)/

interface LxRecording {
  name: string
  sound: Sound
}

/** A frame that Praat calls voiced. `lxHz` is 0 where Lx does not. */
interface Frame {
  praatHz: number
  lxHz: number
  isModal: boolean
}

const readWhole = (sound: Sound) => sound.read({ startSample: 0, endSample: sound.sampleCount })

/** Files with an Lx channel, and pairs named `X_AUD` and `X_EGG`. One that is there in both forms counts once. */
export async function findLxRecordings(paths: string[]): Promise<LxRecording[]> {
  const files = paths.flatMap((path) =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory()
      ? globSync('**/*.{wav,WAV,flac,FLAC}', { cwd: path }).map((file) => join(path, file))
      : [path],
  )
  const byContent = new Map<string, LxRecording>()
  for (const file of files.sort()) {
    const partner = file.replace(SPEECH_OF_PAIR, '_EGG')
    const lxFile = partner !== file && existsSync(partner) ? partner : undefined
    const info = await probeAudio(file).catch(() => undefined)
    if (!info || (info.channelCount === 1 && !lxFile)) continue
    const { sound, lxChannel } = await openSound(file, { lx: 'detect', lxFile })
    if (lxChannel === null) continue
    const [, lx] = await readWhole(sound)
    byContent.set(createHash('sha256').update(lx!).digest('hex'), { name: basename(file), sound })
  }
  return [...byContent.values()]
}

async function framesOf({ sound }: LxRecording, toPitch: string, scratch: string): Promise<Frame[]> {
  const [speech] = await readWhole(sound)
  const speechFile = join(scratch, 'speech.wav')
  writeFileSync(speechFile, encodeWav({ sampleRate: sound.sampleRate, channels: [speech!] }))
  const script = `
    sound = ${readSound(speechFile)}
    harmonicity = To Harmonicity (cc): 0.005, 60, 0.1, 1
    selectObject: sound
    pitch = ${toPitch}
    frames = Get number of frames
    for frame to frames
      selectObject: pitch
      time = Get time from frame number: frame
      hz = Get value in frame: frame, "Hertz"
      selectObject: harmonicity
      db = Get value at time: time, "nearest"
      appendInfoLine: time, " ", hz, " ", db
    endfor`
  const { track, speechSpans } = await analyseSound(sound)
  return runPraat([script], scratch)
    .output.trim()
    .split(/\r?\n/)
    .map((line) => {
      const [seconds, praatHz, db] = line.split(' ').map(Number)
      const sample = seconds! * sound.sampleRate
      const isFromSpeech = speechSpans.some((span) => span.startSample <= sample && sample < span.endSample)
      return {
        praatHz: praatHz!,
        lxHz: isFromSpeech ? 0 : pitchAt(track, sample),
        isModal: db! >= MODAL_HARMONICITY_DB,
      }
    })
    .filter(({ praatHz }) => praatHz > 0)
}

function scoreOf(frames: Frame[]) {
  const both = frames.filter(({ lxHz }) => lxHz > 0)
  const agreeing = both.filter(({ lxHz, praatHz }) => Math.abs(lxHz / praatHz - 1) <= TARGET.tolerance)
  return {
    count: both.length,
    coverage: both.length / frames.length,
    agreement: agreeing.length / both.length,
  }
}

const modalOf = (frames: Frame[]) => frames.filter(({ isModal }) => isModal)

function rowOf(frames: Frame[]) {
  const [modal, all] = [scoreOf(modalOf(frames)), scoreOf(frames)]
  return {
    modal: modal.count,
    'modal within 5%': percent(modal.agreement),
    'modal covered': percent(modal.coverage),
    all: all.count,
    'all within 5%': percent(all.agreement),
    'all covered': percent(all.coverage),
  }
}

/** Prints the figures, and says whether they meet the target. */
export async function judgeLxPitch(recordings: LxRecording[], toPitch: string): Promise<boolean> {
  const scratch = scratchFolder()
  const judged: [name: string, frames: Frame[]][] = []
  for (const recording of recordings)
    judged.push([recording.name, await framesOf(recording, toPitch, scratch)])
  const frames = judged.flatMap(([, own]) => own)
  console.log(
    `Frames that both call voiced. Modal: Praat's harmonicity of the speech is ${MODAL_HARMONICITY_DB} dB or more.`,
  )
  console.log("Covered: the share of Praat's voiced frames that Lx calls voiced too.")
  console.table({
    ...Object.fromEntries(judged.map(([name, own]) => [name, rowOf(own)])),
    Total: rowOf(frames),
  })
  const isMet = scoreOf(modalOf(frames)).agreement >= TARGET.share
  console.log(
    `Target, ${100 * TARGET.share}% of modal frames within ${100 * TARGET.tolerance}%: ${isMet ? 'met' : 'MISSED'}`,
  )
  return isMet
}
