import { extname } from 'node:path'
import type { Tier } from '../../../common/annotation.ts'
import type { LxChoice } from '../../../common/api/inputs.ts'
import { UserError } from '../../../common/errors.ts'
import type { Project } from '../project.ts'
import { findUtteranceId } from '../utterances.ts'
import { attachLabels, attachText, type Offer } from './attach-labels.ts'
import type { InspectedAudio } from './inspect-files.ts'
import type { Ledger } from './ledger.ts'
import { linkAudio } from './link-audio.ts'

/** All that the files say of one utterance. */
export interface Bundle {
  audio: InspectedAudio[]
  offers: Offer[]
}

const bare = (file: string) => file.slice(0, file.length - extname(file).length)

/** Returns the utterance's tiers of break levels and mid-points, if its files had any. */
export function storeBundle(
  project: Project,
  stem: string,
  bundle: Bundle,
  lx: LxChoice,
  ledger: Ledger,
): Tier[] {
  const refusedAudio = linkRecordings(project, stem, bundle.audio, lx, ledger)
  const id = findUtteranceId(project, stem)
  const offers = bundle.offers.filter((offer) => {
    // Labels that lie with a refused recording are not meant for its namesake.
    const reason = id === undefined ? noRecording(offer, stem) : refusedAudio.get(bare(offer.file))
    if (reason) ledger.skip(offer.file, reason, offer.stem)
    return !reason
  })
  if (id === undefined) return []

  const isTranscript = (offer: Offer) => offer.text !== undefined && offer.tiers.length === 0
  attachText(project, id, offers.filter(isTranscript), ledger)
  const labels = offers.filter((offer) => !isTranscript(offer))
  return labels.length > 0 ? attachLabels(project, id, labels, ledger) : []
}

function noRecording(offer: Offer, stem: string): string {
  return `There is no usable recording ${offer.stem ? 'of that name' : `named ${stem}`}. Import the audio with it, or before it.`
}

/** Returns why the labels beside a refused recording must go too, by its path without the extension. */
function linkRecordings(
  project: Project,
  stem: string,
  recordings: InspectedAudio[],
  lx: LxChoice,
  ledger: Ledger,
) {
  const refused = new Map<string, string>()
  let linked: InspectedAudio | undefined
  for (const audio of recordings) {
    try {
      if (linked?.recording.sha256 === audio.recording.sha256) {
        ledger.skip(audio.file, `It is a copy of ${linked.file}.`)
        continue
      }
      for (const note of linkAudio(project, stem, audio, lx)) ledger.warnings.add(note, audio.file)
      ledger.use(audio.file, 'audio')
      linked = audio
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      ledger.skip(audio.file, error.message)
      refused.set(bare(audio.file), `Its recording, ${audio.file}, was not imported.`)
    }
  }
  if (linked) refused.delete(bare(linked.file))
  return refused
}
