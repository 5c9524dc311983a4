import { existsSync } from 'node:fs'
import { blankAnnotation } from '../../../common/annotation.ts'
import type { LxChoice } from '../../../common/api/import.ts'
import { UserError } from '../../../common/errors.ts'
import { abandonClosureSteps, abandonRedoOf } from '../history.ts'
import type { Project } from '../project.ts'
import { storedRecording, storeRecording, usedLxFile } from '../recordings.ts'
import { readFact, writeFact } from '../utterance-facts.ts'
import { createUtterance, findUtteranceId, loadUtterance, storeAnnotation } from '../utterances.ts'
import type { InspectedAudio } from './inspect-audio.ts'

/** Makes `audio` the recording of the utterance `stem`, and returns what the user should know of it. */
export function linkAudio(project: Project, stem: string, audio: InspectedAudio, lx: LxChoice): string[] {
  const id = findUtteranceId(project, stem)
  if (id === undefined) {
    storeRecording(
      project,
      createUtterance(project, stem, audio.sampleRate, audio.sampleCount),
      audio.recording,
    )
    return audio.notes
  }

  const { recording: old, paths } = storedRecording(project, id)
  const isSameFile = old.sha256 === audio.recording.sha256
  // A guess must not undo a channel that was named earlier.
  const keepsChannels = lx === 'detect' && isSameFile
  const { speechChannel, lxChannel } = keepsChannels ? old : audio.recording
  const recording = { ...audio.recording, speechChannel, lxChannel, lxFile: old.lxFile }
  if (lx === 'detect' && usedLxFile(old)) recording.lxChannel = recording.channelCount
  if (isSameFile && old.raw?.sampleRate === recording.raw?.sampleRate) {
    storeRecording(project, id, recording)
    return keepsChannels ? [] : audio.notes
  }

  const standing =
    isSameFile || paths.includes(audio.file) ? undefined : paths.find((path) => existsSync(path))
  if (standing) {
    throw new UserError(`Another recording, ${standing}, has the name ${stem} already. Rename one of them.`)
  }
  const note = fitChangedAudio(project, id, audio)
  storeRecording(project, id, recording)
  return [...audio.notes, note]
}

function fitChangedAudio(project: Project, id: number, { sampleRate, sampleCount }: InspectedAudio): string {
  const utterance = loadUtterance(project, id)
  const { annotation } = utterance
  if (annotation.sampleRate === sampleRate && annotation.sampleCount === sampleCount) {
    return 'The sound has changed since the last import, but not its length, so its labels are kept.'
  }
  const { addedSamples, removedSamples } = readFact(project, id, 'closureCorrections')
  if (annotation.status !== 'automatic' || addedSamples.length + removedSamples.length > 0) {
    throw new UserError(
      `Its length or rate differs from the ${utterance.stem} that was corrected here, so the corrections would not fit. ` +
        'Put the original back, or give this recording a new name.',
    )
  }
  storeAnnotation(project, utterance, blankAnnotation(sampleRate, sampleCount))
  writeFact(project, id, 'alignment', null)
  abandonRedoOf(project, id)
  abandonClosureSteps(project, utterance.stem)
  return 'Its length or rate has changed since the last import, so the earlier, uncorrected labels were dropped.'
}
