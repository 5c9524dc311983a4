import { existsSync } from 'node:fs'
import type { LxChoice } from '../../../common/api/import.ts'
import { UnknownRateError, UserError } from '../../../common/errors.ts'
import { lengthNotes, noLxAmong } from '../../audio/lx-file.ts'
import { unknownRate } from '../../audio/raw-reader.ts'
import { placesOf } from '../kept-file.ts'
import type { Project } from '../project.ts'
import { storedRecording, storeRecording, usedLxFile, type Recording } from '../recordings.ts'
import { utteranceExtent } from '../utterances.ts'
import type { InspectedAudio } from './inspect-audio.ts'
import type { Ledger } from './ledger.ts'
import { stopWaiting } from './waiting-lx.ts'

/** Gives an utterance the first of these files that can be its Lx. */
export function linkLxFiles(
  project: Project,
  id: number,
  files: InspectedAudio[],
  choice: LxChoice,
  ledger: Ledger,
): void {
  let linked: string | undefined
  for (const lx of files) {
    try {
      if (linked) throw new UserError(`${linked} was taken as the Lx instead.`)
      for (const note of linkLx(project, id, lx, choice)) ledger.warnings.add(note, lx.file)
      ledger.use(lx.file, 'audio')
      linked = lx.file
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      ledger.skip(lx.file, error.message)
      if (error instanceof UnknownRateError) ledger.ask(lx.file, { kind: 'rawRate', files: [] })
    }
  }
}

function linkLx(project: Project, id: number, audio: InspectedAudio, choice: LxChoice): string[] {
  const { recording } = storedRecording(project, id)
  const speech = utteranceExtent(project, id)
  const { channel, looksLikeLx, isRateUnknown } = audio.asLx!
  if (channel === null) throw noLxAmong(audio.channelCount, 'this file')
  if (isRateUnknown && audio.sampleCount !== speech.sampleCount) throw unknownRate()
  const isNew = recording.lxFile?.sha256 !== audio.recording.sha256
  if (isNew) refuseSecondLx(project, recording, audio.file)

  const { path, sha256, bytes, modifiedMs, raw } = audio.recording
  const sampleRate = isRateUnknown ? speech.sampleRate : audio.sampleRate
  const lxFile = {
    ...{ path, sha256, bytes, modifiedMs, sampleRate, channel },
    sampleCount: audio.sampleCount,
    raw: raw && { ...raw, sampleRate },
  }
  // A channel that is named comes first, and a choice made earlier stays.
  const takesFile = choice === 'detect' ? isNew : choice !== 'none' && recording.lxChannel === null
  const lxChannel = takesFile ? recording.channelCount : recording.lxChannel
  storeRecording(project, id, { ...recording, lxFile, lxChannel })
  stopWaiting(project, speech.stem)

  const notes = [...audio.asLx!.notes, ...lengthNotes(speech, lxFile)]
  if (isRateUnknown)
    notes.push("It has no header, and as many samples as the speech, so it is read at the speech's rate.")
  if (!looksLikeLx && !isRateUnknown)
    notes.push('It does not look like a laryngograph, and is taken as Lx by its name alone.')
  if (isNew && recording.lxFile) notes.push('It replaces the Lx file of an earlier import.')
  if (lxChannel !== recording.channelCount)
    notes.push('It is kept, but not used as Lx. To use it, see "Choose channels".')
  else if (recording.lxChannel !== null && !usedLxFile(recording))
    notes.push(`It is taken as Lx in place of channel ${recording.lxChannel + 1} of the speech's file.`)
  return notes
}

function refuseSecondLx(project: Project, recording: Recording, file: string): void {
  const old = usedLxFile(recording)
  const places = old ? placesOf(project, old) : []
  const standing = places.includes(file) ? undefined : places.find((path) => existsSync(path))
  if (standing)
    throw new UserError(
      `Its speech has the Lx ${standing} already. To replace that, choose no Lx for it first.`,
    )
}
