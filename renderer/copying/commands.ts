import { clamp } from '../../common/numbers.ts'
import type { Command } from '../app/command.ts'
import { usePlayer } from '../app/player.ts'
import { inProject } from '../app/studio.ts'
import { useBuilding } from '../build/building.ts'
import { showInBuild } from '../build/views.ts'
import { isInListen, showInListen } from '../listen/shown-view.ts'
import { stepIn, type Step } from '../listen/speak/rules.ts'
import { COPY_RATE, useCopying, type Side } from './copying.ts'
import { openCell, openSeconds } from './places.ts'
import { useVoiceFiles } from './voice-files.ts'

type Row = Omit<Command, 'group' | 'isEnabled'> & { when?: () => boolean }

const hasCopy = () => useCopying().shown !== null
const hasDiphone = () => useCopying().diphone !== undefined

const playing = (side: Side) => ({
  when: hasCopy,
  isOn: () => useCopying().side === side,
  run: () => useCopying().play(useCopying().whole, side),
})

function stepUtterance(step: Step): void {
  const copying = useCopying()
  copying.pickedId = stepIn(copying.rows, copying.row, step)!.id
}

function stepDiphone(step: Step): Promise<void> {
  const { index, diphones, hear } = useCopying()
  return hear(clamp((index ?? (step === 1 ? -1 : diphones.length)) + step, 0, diphones.length - 1))
}

function openInEditor(): Promise<void> {
  const { row, diphone } = useCopying()
  return openSeconds(row!, diphone!.startSample / COPY_RATE, diphone!.endSample / COPY_RATE)
}

const ROWS = {
  'copy.recording': { title: 'Play the recording', keys: ['A'], ...playing('recording') },
  'copy.copy': { title: 'Play the copy', keys: ['B'], ...playing('copy') },
  'copy.switch': {
    title: 'Switch to the other at the same place',
    keys: ['X'],
    ignoresRepeat: true,
    when: hasCopy,
    run: () => useCopying().switchSide(),
  },
  'copy.play': {
    title: 'Play the one last heard, or stop',
    keys: ['Space'],
    when: hasCopy,
    run: () => (usePlayer().isPlaying ? usePlayer().stop() : useCopying().play(useCopying().whole)),
  },
  'copy.slow': {
    title: 'Slow both down',
    keys: ['Alt+S'],
    isOn: () => usePlayer().isSlow,
    run: () => (usePlayer().isSlow = !usePlayer().isSlow),
  },
  'copy.in': {
    title: 'Zoom the copy in',
    keys: ['Equal'],
    when: hasCopy,
    run: () => useCopying().zoom(1 / 2),
  },
  'copy.out': { title: 'Zoom the copy out', keys: ['Minus'], when: hasCopy, run: () => useCopying().zoom(2) },
  'copy.previousUtterance': {
    title: 'Copy the previous utterance',
    keys: ['PageUp'],
    when: () => useCopying().rows.length > 1,
    run: () => stepUtterance(-1),
  },
  'copy.nextUtterance': {
    title: 'Copy the next utterance',
    keys: ['PageDown'],
    when: () => useCopying().rows.length > 1,
    run: () => stepUtterance(1),
  },
  'copy.previous': {
    title: "Hear the copy's previous diphone",
    keys: ['ArrowLeft'],
    when: hasCopy,
    run: () => stepDiphone(-1),
  },
  'copy.next': {
    title: "Hear the copy's next diphone",
    keys: ['ArrowRight'],
    when: hasCopy,
    run: () => stepDiphone(1),
  },
  'copy.missing': {
    title: 'Hear the next place that lacks a diphone',
    keys: ['F'],
    when: () => useCopying().missing.length > 0,
    run: () => useCopying().hear(stepIn(useCopying().missing, useCopying().index, 1)!),
  },
  'copy.cell': {
    title: 'Show it in Diphones',
    keys: ['D'],
    when: hasDiphone,
    run: () => openCell(useCopying().diphone!),
  },
  'copy.editor': { title: 'Open this place in the editor', keys: ['E'], when: hasDiphone, run: openInEditor },
  'copy.saveWav': {
    title: 'Save the copy as WAV',
    keys: ['Ctrl+S'],
    when: hasCopy,
    run: () => useCopying().save('wav'),
  },
  'copy.savePho': {
    title: 'Save the .pho',
    keys: ['Alt+P'],
    when: hasCopy,
    run: () => useCopying().save('pho'),
  },
} satisfies Record<string, Row>

const inCopy = ({ when, ...row }: Row): Command => ({
  ...row,
  group: 'Listen',
  scope: 'copy',
  isEnabled: () => isInListen('copy') && (when?.() ?? true),
})

export const COPYING_COMMANDS = {
  'mbrola.write': {
    group: 'Project',
    title: 'Write the MBROLA voice',
    isEnabled: () => inProject() && useVoiceFiles().canStart,
    run() {
      if (!isInListen('copy')) showInBuild('mbrola')
      return useVoiceFiles().write()
    },
  },
  'mbrola.exportPho': {
    group: 'Project',
    title: 'Export .pho files',
    isEnabled: () => inProject() && useVoiceFiles().canStart && useBuilding().exportFolder !== '',
    async run() {
      showInBuild('mbrola')
      await useVoiceFiles().load()
      await useVoiceFiles().exportPho()
    },
  },
  'mbrola.add': {
    group: 'Listen',
    title: 'Choose an MBROLA voice file',
    isEnabled: inProject,
    run: () => useVoiceFiles().pickAndAdd(),
  },
  'mbrola.forget': {
    group: 'Listen',
    title: 'Take this voice file off the list',
    isEnabled: () => inProject() && useVoiceFiles().chosen !== undefined && !useVoiceFiles().isOwnChosen,
    run: () => useVoiceFiles().forget(),
  },
  'copy.show': {
    group: 'Listen',
    title: "Copy a recording's prosody",
    isEnabled: inProject,
    run: () => showInListen('copy'),
  },
  ...(Object.fromEntries(Object.entries<Row>(ROWS).map(([id, row]) => [id, inCopy(row)])) as Record<
    keyof typeof ROWS,
    Command
  >),
} satisfies Record<string, Command>
