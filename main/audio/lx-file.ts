// Lx in a file of its own, which starts with the speech but may differ from it in rate and length.
import type { Span } from '../../common/annotation.ts'
import { UserError } from '../../common/errors.ts'
import { clamp } from '../../common/numbers.ts'
import { findLxChannel } from '../signal/lx-channel.ts'
import { resample } from '../signal/resample.ts'
import { readAudio, type ProbedAudio } from './read-audio.ts'
import type { AudioFile } from './types.ts'

/** Files that differ in length by less than this were cut alike. */
export const SAME_LENGTH_SECONDS = 0.05
/** More than the resampler's filter reaches at any rate. */
const MARGIN_SECONDS = 0.05

interface Extent {
  sampleRate: number
  sampleCount: number
}

export interface LxFile extends AudioFile, Extent {
  channel: number
}

/** The only channel, or the one that looks like Lx. */
export function ownLxChannel({ start, sampleRate }: ProbedAudio): number | null {
  return start.length === 1 ? 0 : findLxChannel(start, sampleRate)
}

export const noLxAmong = (channelCount: number, path: string): UserError =>
  new UserError(
    `None of the ${channelCount} channels of ${path} looks like a laryngograph. Give a file of the Lx alone.`,
  )

export function lengthNotes(speech: Extent, lx: Extent): string[] {
  const [seconds, lxSeconds] = [speech.sampleCount / speech.sampleRate, lx.sampleCount / lx.sampleRate]
  if (Math.abs(seconds - lxSeconds) <= SAME_LENGTH_SECONDS) return []
  return [
    `The speech lasts ${seconds.toFixed(2)} s and the Lx ${lxSeconds.toFixed(2)} s. They are taken to start together.`,
  ]
}

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b))

/** Exactly the span, which is in samples at the speech's rate. Neighbouring spans join without a seam. */
export async function readLxFile(file: LxFile, span: Span, speechRate: number): Promise<Float32Array> {
  // The stretch is widened to instants at which both rates have a sample.
  const instantsPerSecond = greatestDivisor(file.sampleRate, speechRate)
  const [ownStep, speechStep] = [file.sampleRate / instantsPerSecond, speechRate / instantsPerSecond]
  const margin = MARGIN_SECONDS * speechRate
  const first = Math.floor((span.startSample - margin) / speechStep)
  const end = Math.ceil((span.endSample + margin) / speechStep)
  const own = await readHeld(file, first * ownStep, end * ownStep)
  const origin = first * speechStep
  return resample(own, file.sampleRate, speechRate).subarray(
    span.startSample - origin,
    span.endSample - origin,
  )
}

/** Beyond the file's ends its first and last values are held, since a drop to zero would look like a closure. */
async function readHeld(file: LxFile, from: number, to: number): Promise<Float32Array> {
  const startSample = clamp(from, 0, file.sampleCount - 1)
  const endSample = clamp(to, startSample + 1, file.sampleCount)
  const inside = (await readAudio(file, { startSample, endSample })).channels[file.channel]!
  const held = new Float32Array(to - from).fill(inside.at(-1)!)
  if (startSample >= from) held.fill(inside[0]!, 0, startSample - from).set(inside, startSample - from)
  return held
}
