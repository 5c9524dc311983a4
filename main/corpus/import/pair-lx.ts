import type { Project } from '../project.ts'
import type { InspectedAudio } from './inspect-audio.ts'
import type { Ledger } from './ledger.ts'
import { hasLxExtension, hasSpeechSuffix, takeOf } from './lx-names.ts'
import { bundleIn, type Bundle } from './store-bundle.ts'
import { keepWaiting, waitingLxOf } from './waiting-lx.ts'

const NO_SPEECH =
  'It is an Lx file with no speech of the same name. Import the speech, and it is added to that.'
const TAKEN_AS_SPEECH =
  'Its name says Lx, but it does not look like a laryngograph, so it is taken as speech.'

/** What else bears a file's name. */
interface Company {
  hasSpeech: boolean
  hasLabels: boolean
  /** The recording of the utterance that has its very stem. */
  storedPath?: string
}

/** Moves each Lx file, and labels named after the take, to the bundle of their speech. */
export function pairLxFiles(project: Project, bundles: Map<string, Bundle>, ledger: Ledger): void {
  const sql = 'SELECT stem, path FROM utterances JOIN recordings ON utterance_id = id'
  const stored = new Map(
    project.all<{ stem: string; path: string }>(sql).map(({ stem, path }) => [stem, path]),
  )
  const spoken = [...bundles].filter(([, { audio }]) => audio.some(({ asLx }) => !asLx)).map(([stem]) => stem)
  const speechOf = speechFinder([...stored.keys(), ...spoken])

  project.transaction(() => {
    for (const [stem, bundle] of [...bundles]) {
      const [speech, storedPath] = [speechOf(stem), stored.get(stem)]
      const company = { hasSpeech: speech !== undefined, hasLabels: bundle.offers.length > 0, storedPath }
      for (const audio of bundle.audio.splice(0)) {
        if (!isLxFile(audio, company)) {
          bundle.audio.push(audio)
          if (audio.asLx && audio.channelCount === 1 && !storedPath) audio.notes.push(TAKEN_AS_SPEECH)
        } else if (speech) {
          ;(bundleIn(bundles, speech).lxFiles ??= []).push(audio)
        } else {
          keepWaiting(project, stem, audio)
          ledger.skip(audio.file, NO_SPEECH)
        }
      }
      if (speech && bundle.audio.length === 0 && !storedPath)
        bundleIn(bundles, speech).offers.push(...bundle.offers.splice(0))
    }
  })
  for (const stem of spoken) {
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
function isLxFile(
  { file, asLx, recording }: InspectedAudio,
  { hasSpeech, hasLabels, storedPath }: Company,
): boolean {
  if (!asLx) return false
  if (hasLxExtension(file))
    return hasSpeech ? !hasLxExtension(storedPath ?? '') : recording.lxChannel === null
  if (storedPath) return false
  return hasSpeech ? asLx.looksLikeLx || !hasLabels : asLx.looksLikeLx && recording.channelCount === 1
}
