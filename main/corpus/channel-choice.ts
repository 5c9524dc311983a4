import type { ChannelChoice } from '../../common/api/recordings.ts'
import { UserError } from '../../common/errors.ts'
import { commitStep, type Change } from './history.ts'
import type { Project } from './project.ts'
import { allRecordings, hasChannels, storedRecording, type Recording } from './recordings.ts'
import { utteranceExtent } from './utterances.ts'

/** By utterance number: those with as many channels, and with an Lx file if and only if this has one. */
export function recordingsLike(project: Project, { channelCount, lxFile }: Recording): [number, Recording][] {
  return [...allRecordings(project)].filter(
    ([, other]) => other.channelCount === channelCount && !other.lxFile === !lxFile,
  )
}

/** Makes one undoable step of it, and returns how many recordings it changed. */
export function chooseChannels(
  project: Project,
  id: number,
  to: ChannelChoice,
  scope: 'utterance' | 'alike',
): number {
  return project.transaction(() => {
    const { recording } = storedRecording(project, id)
    if (!hasChannels(recording, to)) throw new UserError('The recording has no such channel.')
    if (to.speechChannel === to.lxChannel)
      throw new UserError('One channel cannot be both the speech and Lx.')
    const targets = scope === 'alike' ? recordingsLike(project, recording) : [[id, recording] as const]
    const changes = targets.flatMap(([id, { speechChannel, lxChannel }]): Change[] =>
      speechChannel === to.speechChannel && lxChannel === to.lxChannel
        ? []
        : [{ kind: 'channels', id, from: { speechChannel, lxChannel }, to }],
    )
    const name =
      scope === 'alike' ? 'choose channels' : `choose channels in ${utteranceExtent(project, id).stem}`
    commitStep(project, name, changes)
    return changes.length
  })
}
