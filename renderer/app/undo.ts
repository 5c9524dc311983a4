import { useEditor } from '../editor/editor.ts'
import { call } from './api.ts'
import { t } from './i18n.ts'
import { useNotices } from './notices.ts'
import { fromServer } from './server-text.ts'
import { useStudio } from './studio.ts'
import { useWrites } from './writes.ts'

/** Takes a step back or again, and shows where: the step may lie in another utterance. */
export async function replay(
  direction: 'undo' | 'redo',
  knownStepId = useStudio().project!.lastStepId,
): Promise<void> {
  const step = await useWrites().change(() =>
    direction === 'undo' ? call('history/undo', { knownStepId }) : call('history/redo', {}),
  )
  if (!step) return
  if ('foreignStepId' in step) {
    return useNotices().ask(
      t('The last step, “{step}”, was made elsewhere by {author}, so it was not undone.', {
        step: fromServer(step.name),
        author: step.author,
      }),
      { title: t('Undo it anyway'), run: () => replay('undo', step.foreignStepId) },
    )
  }
  useNotices().tell(
    t(direction === 'undo' ? 'Undone: {step}' : 'Redone: {step}', { step: fromServer(step.name) }),
  )
  if (!step.place || useStudio().workspace !== 'Label') return
  const editor = useEditor()
  await editor.open(step.place.utteranceId)
  const { sample } = step.place
  if (sample !== null) editor.reveal({ startSample: sample, endSample: sample })
}
