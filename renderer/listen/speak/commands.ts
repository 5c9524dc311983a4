import { nextTick } from 'vue'
import type { Prompt } from '../../../common/api/speak.ts'
import { clamp } from '../../../common/numbers.ts'
import { DEFAULT_SELECTION } from '../../../common/selection.ts'
import type { Command } from '../../app/command.ts'
import { usePlayer } from '../../app/player.ts'
import { switching } from '../../editor/commands/when.ts'
import { useVoices } from '../voices.ts'
import { useCandidates } from './candidates.ts'
import { inSpeak, openPrompt, saveSpeech } from './files.ts'
import { usePrompt } from './prompt.ts'
import { useRebuilding } from './rebuilding.ts'
import { hearRecorded, openBoundary, recordingOf } from './recorded-unit.ts'
import { madeJoins, stepIn, type Step } from './rules.ts'
import { areWeightsShown, isSelectionUsual, selection } from './settings.ts'
import { useSpeaking } from './speaking.ts'

const hasSpeech = () => useSpeaking().spoken !== null
const hasUnit = () => useSpeaking().unit !== undefined
const hasRecording = () => hasUnit() && recordingOf(useSpeaking().unit!) !== undefined
const hasMadeJoins = () => useSpeaking().units.some(({ join }) => join?.isNatural === false)
/** Until the voice has caught up, the selected unit may be the one that was just banned. */
const isSettled = () => !useSpeaking().isWaiting && !useRebuilding().isRebuilding

async function focusPrompt(kind: Prompt['kind'] = usePrompt().kind): Promise<void> {
  usePrompt().kind = kind
  await nextTick()
  document.querySelector<HTMLElement>('[data-prompt]')?.focus()
}

function sayAnySentence(): Promise<void> {
  const prompt = usePrompt()
  prompt.kind = 'utterance'
  prompt.stem = prompt.utterances[Math.floor(Math.random() * prompt.utterances.length)]!.stem
  return useSpeaking().say()
}

function stepUnit(step: Step): void {
  const { index, units, select } = useSpeaking()
  select(clamp((index ?? (step === 1 ? -1 : units.length)) + step, 0, units.length - 1))
}

function visit(indexes: number[], step: Step): Promise<void> {
  const speaking = useSpeaking()
  speaking.select(stepIn(indexes, speaking.index, step)!)
  return speaking.playAround()
}

const fallbacks = () => useSpeaking().units.flatMap(({ match }, at) => (match === 'exact' ? [] : [at]))

function unpinAll(): Promise<void> {
  useSpeaking().pins = []
  return useSpeaking().sayAgain()
}

const bannedUnit = () =>
  useRebuilding().lastBanned ?? useCandidates().shown?.candidates.find(({ isBanned }) => isBanned)

type Row = Omit<Command, 'group' | 'isEnabled'> & { when?: () => boolean }

const ROWS = {
  'speak.say': {
    title: 'Speak the prompt',
    keys: ['Ctrl+Enter'],
    worksInFields: true,
    when: () => usePrompt().current !== undefined,
    run: () => useSpeaking().say(),
  },
  'speak.type': { title: 'Edit the prompt', keys: ['F2'], worksInFields: true, run: () => focusPrompt() },
  'speak.nextKind': {
    title: 'Next kind of prompt',
    keys: ['Alt+K'],
    worksInFields: true,
    run: () => focusPrompt(stepIn(['text', 'phones', 'pho', 'utterance'], usePrompt().kind, 1)),
  },
  'speak.open': { title: 'Open a .pho or a text', keys: ['Ctrl+O'], worksInFields: true, run: openPrompt },
  'speak.any': {
    title: 'Speak any sentence of the corpus',
    keys: ['Alt+N'],
    worksInFields: true,
    when: () => usePrompt().utterances.length > 0,
    run: sayAnySentence,
  },
  'speak.impose': {
    title: "Impose the .pho's pitch and durations",
    keys: ['Alt+I'],
    worksInFields: true,
    when: () => usePrompt().kind === 'pho',
    isOn: () => usePrompt().imposes,
    run: () => (usePrompt().imposes = !usePrompt().imposes),
  },
  'speak.nextVoice': {
    title: 'Say it with the next voice',
    keys: ['Alt+V'],
    worksInFields: true,
    when: () => useVoices().usable.length > 1,
    run: () => useVoices().choose(stepIn(useVoices().usable, useVoices().chosen, 1)!.folder),
  },
  'speak.weights': {
    title: 'Weights and join threshold',
    keys: ['Alt+W'],
    worksInFields: true,
    ...switching(areWeightsShown),
  },
  'speak.usualWeights': {
    title: 'Reset the weights',
    keys: ['Alt+Shift+W'],
    worksInFields: true,
    when: () => !isSelectionUsual(),
    run: () => (selection.value = DEFAULT_SELECTION),
  },
  'speak.rebuild': {
    title: 'Rebuild and speak again',
    keys: ['Ctrl+B'],
    worksInFields: true,
    when: () => useRebuilding().canRebuild,
    run: () => useRebuilding().rebuild(),
  },
  'speak.save': {
    title: 'Save the speech as WAV',
    keys: ['Ctrl+S'],
    worksInFields: true,
    when: hasSpeech,
    run: saveSpeech,
  },

  'speech.play': {
    title: 'Play the speech, or stop',
    keys: ['Space'],
    when: hasSpeech,
    run: () => (usePlayer().isPlaying ? usePlayer().stop() : useSpeaking().play(useSpeaking().whole)),
  },
  'speech.stop': {
    title: 'Stop the speech',
    keys: ['Escape'],
    when: () => usePlayer().isPlaying,
    run: () => usePlayer().stop(),
  },
  'speech.loop': {
    title: 'Loop the speech',
    keys: ['Alt+L'],
    isOn: () => usePlayer().isLooping,
    run: () => usePlayer().toggleLoop(),
  },
  'speech.slow': {
    title: 'Slow the speech down',
    keys: ['Alt+S'],
    isOn: () => usePlayer().isSlow,
    run: () => (usePlayer().isSlow = !usePlayer().isSlow),
  },
  'speech.in': {
    title: 'Zoom the speech in',
    keys: ['Equal'],
    when: hasSpeech,
    run: () => useSpeaking().zoom(1 / 2),
  },
  'speech.out': {
    title: 'Zoom the speech out',
    keys: ['Minus'],
    when: hasSpeech,
    run: () => useSpeaking().zoom(2),
  },
  'speech.all': {
    title: 'Show all of the speech',
    keys: ['Ctrl+A'],
    when: hasSpeech,
    run: () => (useSpeaking().view = useSpeaking().whole),
  },

  'unit.previous': { title: 'Previous unit', keys: ['ArrowLeft'], when: hasSpeech, run: () => stepUnit(-1) },
  'unit.next': { title: 'Next unit', keys: ['ArrowRight'], when: hasSpeech, run: () => stepUnit(1) },
  'unit.nextJoin': {
    title: 'Hear the joins, the costliest first',
    keys: ['W'],
    when: hasMadeJoins,
    run: () => visit(madeJoins(useSpeaking().units), 1),
  },
  'unit.previousJoin': {
    title: 'Back to a costlier join',
    keys: ['Shift+W'],
    when: hasMadeJoins,
    run: () => visit(madeJoins(useSpeaking().units), -1),
  },
  'unit.nextFallback': {
    title: 'Hear the next fallback',
    keys: ['F'],
    when: () => fallbacks().length > 0,
    run: () => visit(fallbacks(), 1),
  },
  'unit.around': {
    title: 'Hear the unit in the speech',
    keys: ['Enter'],
    when: hasUnit,
    run: () => useSpeaking().playAround(),
  },
  'unit.recorded': {
    title: 'Hear the unit in its recording',
    keys: ['H'],
    when: hasRecording,
    run: () => hearRecorded(useSpeaking().unit!),
  },
  'unit.alone': {
    title: 'Hear the unit alone',
    keys: ['Shift+H'],
    when: hasUnit,
    run: () => useSpeaking().play(useSpeaking().unit!),
  },

  'mend.next': {
    title: 'Try the next candidate',
    keys: ['ArrowDown'],
    when: hasUnit,
    run: () => useCandidates().tryNext(1),
  },
  'mend.previous': {
    title: 'Try the previous candidate',
    keys: ['ArrowUp'],
    when: hasUnit,
    run: () => useCandidates().tryNext(-1),
  },
  'mend.pin': {
    title: 'Pin the unit, or unpin it',
    keys: ['P'],
    when: hasUnit,
    isOn: () => useSpeaking().unit?.isPinned === true,
    run: () => useCandidates().pin(useSpeaking().unit!.isPinned ? undefined : useSpeaking().unit),
  },
  'mend.unpinAll': {
    title: 'Unpin all units',
    keys: ['Shift+P'],
    when: () => useSpeaking().pins.length > 0,
    run: unpinAll,
  },
  'mend.ban': {
    title: 'Ban the unit',
    keys: ['B'],
    ignoresRepeat: true,
    when: () => hasRecording() && isSettled(),
    run: () => useRebuilding().ban(useSpeaking().unit!, true),
  },
  'mend.unban': {
    title: 'Take the ban back',
    keys: ['Shift+B'],
    ignoresRepeat: true,
    when: () => bannedUnit() !== undefined,
    run: () => useRebuilding().ban(bannedUnit()!, false),
  },
  'mend.start': {
    title: "Open the unit's start in the editor",
    keys: ['BracketLeft'],
    when: hasRecording,
    run: () => openBoundary(useSpeaking().unit!, 'startSample'),
  },
  'mend.end': {
    title: "Open the unit's end in the editor",
    keys: ['BracketRight'],
    when: hasRecording,
    run: () => openBoundary(useSpeaking().unit!, 'endSample'),
  },
} satisfies Record<string, Row>

export const SPEAK_COMMANDS = Object.fromEntries(
  Object.entries<Row>(ROWS).map(([id, { when, ...row }]): [string, Command] => [
    id,
    { ...row, group: 'Listen', scope: 'speak', isEnabled: () => inSpeak() && (when?.() ?? true) },
  ]),
) as Record<keyof typeof ROWS, Command>
