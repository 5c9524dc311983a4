import type { Command } from '../app/command.ts'
import { showDialog } from '../app/dialogs.ts'
import { usePlayer } from '../app/player.ts'
import { inProject, useStudio } from '../app/studio.ts'
import { useInput } from './input.ts'
import { usePromptList } from './prompt-list.ts'
import { isRecorded } from './prompt-order.ts'
import { usePrompter } from './prompter.ts'
import { recordView } from './views.ts'

const inPrompter = () =>
  useStudio().workspace === 'Record' && recordView.value === 'record' && usePromptList().current !== undefined
const isIdle = () => inPrompter() && usePrompter().state === 'idle'
const canRecord = () => inPrompter() && !useStudio().project?.readOnlyReason && !useInput().isOpening
const hasTakes = () => isIdle() && Boolean(usePromptList().reviewed?.takes.length)

function hearTake(): unknown {
  const [list, player] = [usePromptList(), usePlayer()]
  const { id, takes } = list.reviewed!
  return player.isPlaying ? player.stop() : list.hear(id, takes.find((take) => take.counts) ?? takes.at(-1)!)
}

const shared = { group: 'Record', scope: 'record' } as const

export const RECORD_COMMANDS = {
  'record.add': {
    ...shared,
    title: 'Add prompts',
    isEnabled: inProject,
    run: showDialog('prompts'),
  },
  'record.microphone': {
    ...shared,
    title: 'Microphone on or off',
    isEnabled: isIdle,
    isOn: () => useInput().live !== null,
    run: () => (useInput().live ? useInput().turnOff() : useInput().turnOn()),
  },
  'record.toggle': {
    ...shared,
    title: 'Start or end a take',
    keys: ['Space'],
    ignoresRepeat: true,
    isEnabled: canRecord,
    run: () => usePrompter().toggle(),
  },
  'record.breakOff': {
    ...shared,
    title: 'Break off the take',
    keys: ['Escape'],
    isEnabled: () => inPrompter() && !isIdle(),
    run: () => usePrompter().breakOff(),
  },
  'record.retake': {
    ...shared,
    title: 'Retake',
    keys: ['Backspace'],
    ignoresRepeat: true,
    isEnabled: () => canRecord() && hasTakes(),
    run: () => usePrompter().retake(),
  },
  'record.hear': {
    ...shared,
    title: 'Hear the take',
    keys: ['P'],
    ignoresRepeat: true,
    isEnabled: hasTakes,
    run: hearTake,
  },
  'record.previous': {
    ...shared,
    title: 'Prompt before',
    keys: ['ArrowLeft'],
    isEnabled: () => isIdle() && usePromptList().index > 0,
    run: () => usePromptList().step(-1),
  },
  'record.next': {
    ...shared,
    title: 'Prompt after',
    keys: ['ArrowRight'],
    isEnabled: () => isIdle() && usePromptList().index < usePromptList().prompts.length - 1,
    run: () => usePromptList().step(1),
  },
  'record.nextWaiting': {
    ...shared,
    title: 'Next unrecorded prompt',
    keys: ['N'],
    isEnabled: () => isIdle() && usePromptList().counts.waiting > 0,
    run: () => usePromptList().goOn(),
  },
  'record.skip': {
    ...shared,
    title: 'Skip the prompt',
    keys: ['S'],
    ignoresRepeat: true,
    isEnabled: () => isIdle() && !isRecorded(usePromptList().current!),
    isOn: () => usePromptList().current?.isSkipped === true,
    run: () => usePromptList().toggleSkip(),
  },
  'record.remove': {
    ...shared,
    title: 'Remove the prompt',
    isEnabled: () => isIdle() && usePromptList().current!.takes.length === 0,
    run: () => usePromptList().remove([usePromptList().current!]),
  },
  'record.clear': {
    ...shared,
    title: 'Remove all prompts without a take',
    isEnabled: () => isIdle() && usePromptList().prompts.some(({ takes }) => takes.length === 0),
    run: () => usePromptList().removeUnrecorded(),
  },
} satisfies Record<string, Command>
