import { SAME_LENGTH_SECONDS } from '../../audio/lx-file.ts'
import type { Project } from '../project.ts'
import type { InspectedAudio } from './inspect-audio.ts'
import type { Ledger } from './ledger.ts'
import { stemOf } from './list-files.ts'
import { hasLxExtension, hasSpeechSuffix, takeOf } from './lx-names.ts'
import { bundleIn, type Bundle } from './store-bundle.ts'
import { keepWaiting, waitingLxOf } from './waiting-lx.ts'

const NO_SPEECH =
  'It is an Lx file with no speech of the same name. Import the speech, and it is added to that.'
const TAKEN_AS_SPEECH =
  'Its name says Lx, but it does not look like a laryngograph, so it is taken as speech.'

/** What else bears a file's name. */
interface Company {
  /** The length of the speech of its take, if there is any. */
  speechSeconds?: number
  hasLabels: boolean
  /** The recording of the utterance that has its very stem. */
  storedPath?: string
}

/** Moves each Lx file, and labels named after the take, to the bundle of their speech. */
export function pairLxFiles(project: Project, bundles: Map<string, Bundle>, ledger: Ledger): void {
  const sql =
    'SELECT stem, path, 1.0 * sample_count / sample_rate AS seconds FROM utterances JOIN recordings ON utterance_id = id'
  const rows = project.all<{ stem: string; path: string; seconds: number }>(sql)
  const stored = new Map(rows.map((row) => [row.stem, row]))
  const spoken = new Map<string, number>()
  for (const [stem, { audio }] of bundles) {
    const speech = audio.find(({ asLx }) => !asLx)
    if (speech) spoken.set(stem, speech.sampleCount / speech.sampleRate)
  }
  const speechOf = speechFinder([...stored.keys(), ...spoken.keys()])

  project.transaction(() => {
    for (const [stem, bundle] of [...bundles]) {
      const [speech, storedPath] = [speechOf(stem), stored.get(stem)?.path]
      const speechSeconds =
        speech === undefined ? undefined : (spoken.get(speech) ?? stored.get(speech)!.seconds)
      const company = { speechSeconds, hasLabels: bundle.offers.length > 0, storedPath }
      for (const audio of bundle.audio.splice(0)) {
        if (!isLxFile(audio, company)) {
          bundle.audio.push(audio)
          if (audio.asLx && audio.channelCount === 1 && !storedPath) audio.notes.push(TAKEN_AS_SPEECH)
        } else if (speech) {
          const owner = bundleIn(bundles, speech)
          owner.lxFiles = [...(owner.lxFiles ?? []), audio]
        } else {
          keepWaiting(project, stem, audio)
          ledger.skip(audio.file, NO_SPEECH)
        }
      }
      if (speech && bundle.audio.length === 0 && !storedPath)
        bundleIn(bundles, speech).offers.push(...bundle.offers.splice(0))
    }
  })
  for (const stem of spoken.keys()) {
    const waiting = speechOf(stem) === stem && waitingLxOf(project, stem)
    if (waiting) bundleIn(bundles, stem).lxFiles ??= [waiting]
  }
}

/** The stem of the speech that shares a take with a stem. Of `x` and `x_AUD`, the Lx belongs to `x_AUD`. */
function speechFinder(stems: string[]): (stem: string) => string | undefined {
  const byTake = new Map<string, string>()
  for (const stem of stems) if (takeOf(stem) === stem) byTake.set(stem, stem)
  for (const stem of stems) if (hasSpeechSuffix(stem)) byTake.set(takeOf(stem), stem)
  return (stem) => byTake.get(takeOf(stem))
}

/** A name is weak evidence: fried_egg.wav is speech, and a stereo x.egg may hold the speech as well. */
function isLxFile(audio: InspectedAudio, { speechSeconds, hasLabels, storedPath }: Company): boolean {
  const { file, asLx, recording } = audio
  if (!asLx) return false
  if (hasLxExtension(file))
    return speechSeconds ? !hasLxExtension(storedPath ?? '') : recording.lxChannel === null
  if (storedPath) return false
  if (!speechSeconds) return asLx.looksLikeLx && audio.channelCount === 1
  const isAsLong = Math.abs(audio.sampleCount / audio.sampleRate - speechSeconds) <= SAME_LENGTH_SECONDS
  return asLx.looksLikeLx || (!hasLabels && (isAsLong || stemOf(file).endsWith('_EGG')))
}
