import type { Command } from '../app/command.ts'
import { useJobs } from '../app/jobs.ts'
import { inProject } from '../app/studio.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { isOnLabel } from '../editor/actions/labelling.ts'
import { switching } from '../editor/commands/when.ts'
import { useEditor } from '../editor/editor.ts'
import { focusOn } from '../search/stepping.ts'
import { check, isQueueShown, openQueue } from './checking.ts'
import { useQueue } from './queue.ts'
import { useSighting } from './sighting.ts'
import { confirmAndGoOn, goBack, goOn, playsEntries, replay, takeModelPlace } from './stepping.ts'

const hasCorpus = () => inProject() && useCorpus().rows.length > 0
/** Going on in mid-drag would drop the drag. */
const canStep = () =>
  isQueueShown() && !useQueue().showsFaults && useQueue().rows.length > 0 && !useEditor().draft
/** On an interval, a letter begins its label. */
const isAtEntry = () => canStep() && useQueue().current !== undefined && !(useEditor().scene && isOnLabel())

function toggleQueue(): Promise<void> {
  if (!isQueueShown()) return openQueue()
  useQueue().isOpen = false
  return focusOn('[data-editor]')
}

export const REVIEW_COMMANDS = {
  'review.queue': {
    group: 'Review',
    title: 'Review queue',
    keys: ['Alt+R'],
    worksInFields: true,
    reloads: true,
    isEnabled: hasCorpus,
    isOn: isQueueShown,
    run: toggleQueue,
  },
  'review.check': {
    group: 'Review',
    title: 'Check the corpus for errors',
    isEnabled: () => hasCorpus() && useCorpus().totals.phones > 0 && !useJobs().running,
    run: check,
  },
  'review.confirm': {
    group: 'Review',
    title: 'Confirm the entry and go on',
    keys: ['Slash'],
    reloads: true,
    ignoresRepeat: true,
    isEnabled: canStep,
    run: confirmAndGoOn,
  },
  'review.takeModel': {
    group: 'Review',
    title: "Take the model's place",
    keys: ['M'],
    ignoresRepeat: true,
    isEnabled: () => isAtEntry() && useSighting().isInSight && useQueue().current!.modelSample !== null,
    run: takeModelPlace,
  },
  'review.skip': {
    group: 'Review',
    title: 'Skip the entry',
    keys: ['Quote'],
    reloads: true,
    isEnabled: canStep,
    run: goOn,
  },
  'review.back': {
    group: 'Review',
    title: 'Previous entry',
    keys: ['Semicolon'],
    reloads: true,
    isEnabled: canStep,
    run: goBack,
  },
  'review.replay': {
    group: 'Review',
    title: 'Play the entry again',
    keys: ['R'],
    reloads: true,
    ignoresRepeat: true,
    isEnabled: isAtEntry,
    run: replay,
  },
  'review.plays': {
    group: 'Review',
    title: 'Play each entry as it comes',
    isEnabled: inProject,
    ...switching(playsEntries),
  },
} satisfies Record<string, Command>
