import type { ImportOptions } from '../../../common/api/import.ts'
import { UserError } from '../../../common/errors.ts'
import type { Project } from '../project.ts'
import { storedRecording } from '../recordings.ts'
import { findUtteranceId } from '../utterances.ts'
import { attachLabels } from './attach-labels.ts'
import { attachText, attachUntimed } from './attach-text.ts'
import type { Offer } from './fit-offer.ts'
import type { InspectedAudio } from './inspect-audio.ts'
import type { Ledger } from './ledger.ts'
import { linkAudio } from './link-audio.ts'
import { linkLxFiles } from './link-lx.ts'
import { nearness, type Place } from './nearness.ts'
import { nameTiersByFolder } from './tier-folders.ts'

/** All that the files say of one utterance. */
export interface Bundle {
  audio: InspectedAudio[]
  lxFiles?: InspectedAudio[]
  offers: Offer[]
}

export const bundleIn = (bundles: Map<string, Bundle>, stem: string): Bundle =>
  bundles.get(stem) ?? bundles.set(stem, { audio: [], offers: [] }).get(stem)!

export function storeBundle(
  project: Project,
  stem: string,
  bundle: Bundle,
  options: ImportOptions,
  ledger: Ledger,
): void {
  const { linked, refused } = linkRecordings(project, stem, bundle.audio, options, ledger)
  const id = findUtteranceId(project, stem)
  // What came with a refused recording is not meant for its namesake.
  const refusedOwnerOf = (place: Place) =>
    refused.find((other) => !linked || nearness(place, other) > nearness(place, linked.file))
  const lxFiles = (bundle.lxFiles ?? []).filter(({ file }) => {
    const owner = refusedOwnerOf({ file })
    if (owner) ledger.skip(file, `Its speech, ${owner}, was not imported.`)
    return !owner
  })
  if (id === undefined) {
    for (const offer of bundle.offers) ledger.skip(offer.file, noRecording(offer, stem), offer.stem)
    return
  }

  const { path } = storedRecording(project, id).recording
  lxFiles.sort((a, b) => nearness(b, path) - nearness(a, path))
  linkLxFiles(project, id, lxFiles, options.lx, ledger)
  // A file of the very name comes first, then the one nearest the recording.
  const byClaim = (a: Offer, b: Offer) =>
    Number(!!a.isStray) - Number(!!b.isStray) || nearness(b, path) - nearness(a, path)
  const offers = nameTiersByFolder(bundle.offers)
    .filter(({ file, folders, stem: entry }) => {
      const owner = refusedOwnerOf({ file, folders })
      if (owner) ledger.skip(file, `Its recording${entry ? '' : `, ${owner},`} was not imported.`, entry)
      return !owner
    })
    // Of several files with the same claim, the richer comes first.
    .sort((a, b) => byClaim(a, b) || b.tiers.length - a.tiers.length)

  const texts = offers.filter((offer) => offer.text !== undefined)
  const untimed = offers.filter((offer) => offer.untimed)
  const labels = offers.filter(
    (offer) => offer.tiers.length > 0 || (offer.text === undefined && !offer.untimed),
  )
  const rivals = texts.filter((text) => byClaim(text, texts[0]!) === 0)
  if (texts.length > 0) attachText(project, id, texts, rivals.length, ledger)
  if (labels.length > 0) attachLabels(project, id, labels, options, ledger)
  attachUntimed(project, id, untimed, ledger)
}

function noRecording(offer: Offer, stem: string): string {
  return `There is no usable recording ${offer.stem ? 'of that name' : `named ${stem}`}. Import the audio with it, or before it.`
}

function linkRecordings(
  project: Project,
  stem: string,
  recordings: InspectedAudio[],
  options: ImportOptions,
  ledger: Ledger,
) {
  const refused: string[] = []
  let linked: InspectedAudio | undefined
  for (const audio of recordings) {
    try {
      if (linked?.recording.sha256 === audio.recording.sha256) {
        ledger.skip(audio.file, `It is a copy of ${linked.file}.`)
        continue
      }
      for (const note of linkAudio(project, stem, audio, options.lx)) ledger.warnings.add(note, audio.file)
      ledger.use(audio.file, 'audio')
      linked = audio
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      ledger.skip(audio.file, error.message)
      refused.push(audio.file)
    }
  }
  return { linked, refused }
}
