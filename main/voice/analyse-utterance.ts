import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { indexAt, type Annotation } from '../../common/annotation.ts'
import type { ClosureCorrections } from '../../common/closures.ts'
import { segmentsOf, speechSpans } from '../../common/segments.ts'
import { convertSample } from '../../common/time.ts'
import { encodePcm16 } from '../audio/write-audio.ts'
import { readChannels, type Recording } from '../corpus/recordings.ts'
import { cutDiphone, type DiphoneCut, type LengthLimits } from '../diphones/cut-diphone.ts'
import type { Kr1Row } from '../labels/kr1-writer.ts'
import { writePho } from '../labels/pho-writer.ts'
import { writePitchMarks } from '../labels/pitch-marks-writer.ts'
import { phoLinesOf } from '../prosody/pho-lines.ts'
import { type PitchRange, type PitchTrack } from '../signal/pitch.ts'
import { resample } from '../signal/resample.ts'
import { stylisePitch } from '../signal/stylise-pitch.ts'
import { measureUnits, VOICE_RATE, type MeasuredUnit } from '../units/measure-units.ts'
import type { LabelledUnit } from '../units/unit-names.ts'
import { voicingOfUtterance, type DecodedUtterance } from './voicing-of-utterance.ts'

export interface Source {
  recording: Recording
  annotation: Annotation
  corrections: ClosureCorrections
}

/** What to make of one utterance. Each part is optional, so that exports share the build's work. */
export interface AnalysisRequest extends Source {
  pitchRange?: PitchRange
  units?: LabelledUnit[]
  phoFile?: string
  /** The utterance's stops, affricates and fricatives. */
  obstruents?: string[]
  pitchMarksFile?: string
  diphones?: { cuts: DiphoneCut[]; folder: string; lengthSamples?: LengthLimits }
}

export interface Analysis {
  units: MeasuredUnit[]
  pitchPoints: number
  /** False if the `.pho` has no points but those that keep MBROLA going. */
  hasPitch: boolean
  hasClosures: boolean
  diphones: { row: Kr1Row; peak: number; faults: string[] }[]
}

export async function decodeSource({ recording, annotation }: Source): Promise<DecodedUtterance> {
  const { sampleRate } = annotation
  const channels = await readChannels(recording)
  return { channels, sampleRate, speech: resample(channels[0]!, sampleRate, VOICE_RATE) }
}

/** Worker task: decodes a recording once, writes its `.pho`, pitch marks and diphone audio, and measures its units. */
export async function analyseUtterance(request: AnalysisRequest): Promise<Analysis> {
  const { annotation, units, phoFile, pitchMarksFile, diphones } = request
  const decoded = await decodeSource(request)
  const { speech } = decoded
  const analysis: Analysis = { units: [], pitchPoints: 0, hasPitch: false, hasClosures: false, diphones: [] }

  if (units || phoFile || pitchMarksFile) {
    const voicing = await voicingOfUtterance(decoded, request.corrections, request.pitchRange)
    analysis.hasClosures = voicing.closures.length > 0
    if (units) analysis.units = measureUnits(units, annotation.sampleRate, speech, voicing)
    if (pitchMarksFile) {
      const closures = voicing.closures.map((closure) => closure / VOICE_RATE)
      await writeFile(
        pitchMarksFile,
        writePitchMarks(closures, annotation.sampleCount / annotation.sampleRate),
      )
    }
    if (phoFile) {
      const { lines, points } = copyProsody(annotation, voicing.track, request.obstruents ?? [])
      analysis.hasPitch = points.length > 0
      analysis.pitchPoints = lines.flatMap((line) => line.points).length
      await writeFile(phoFile, writePho(lines))
    }
  }
  for (const cut of diphones?.cuts ?? []) {
    const { clip, ...placed } = cutDiphone(speech, cut, annotation.sampleRate, diphones!.lengthSamples)
    await writeFile(join(diphones!.folder, cut.file), encodePcm16(clip))
    analysis.diphones.push(placed)
  }
  return analysis
}

export function copyProsody(annotation: Annotation, track: PitchTrack, obstruents: string[]) {
  const toVoiceRate = (sample: number) => convertSample(sample, annotation.sampleRate, VOICE_RATE)
  const segments = segmentsOf(annotation).map((segment) => ({
    ...segment,
    startSample: toVoiceRate(segment.startSample),
    endSample: toVoiceRate(segment.endSample),
  }))
  const starts = segments.map(({ startSample }) => ({ sample: startSample }))
  // An obstruent's dip belongs to that one sound, and another voice may have no voicing there.
  const isIntonation = (sample: number) =>
    !obstruents.includes(segments[Math.max(0, indexAt(starts, sample))]!.symbol)
  const points = stylisePitch(track, speechSpans(segments), isIntonation)
  return { points, lines: phoLinesOf(segments, points, VOICE_RATE) }
}
