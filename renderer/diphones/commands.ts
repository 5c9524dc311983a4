import type { Command } from '../app/command.ts'
import { useStudio } from '../app/studio.ts'
import { useDiphones } from './diphones.ts'
import { nextMissing } from './matrix-moves.ts'

const inDiphones = () => useStudio().workspace === 'Diphones' && Boolean(useDiphones().types?.length)
const inMatrix = () => inDiphones() && useDiphones().shownView === 'matrix'
const isViewing = () => inDiphones() && useDiphones().viewed !== null
const missingCell = () => nextMissing(useDiphones().matrix, useDiphones().isCurrent)

function stepType(step: 1 | -1): unknown {
  const { shown, isCurrent, pick } = useDiphones()
  const type = shown[shown.findIndex(isCurrent) + step]
  return type && pick(type)
}

function stepInstance(step: 1 | -1): unknown {
  const { instances, viewed, hear } = useDiphones()
  const instance = instances[instances.findIndex((other) => other === viewed) + step]
  return instance && hear(instance)
}

function toggleChoice(): unknown {
  const { viewed, choose } = useDiphones()
  return choose(viewed?.chosenByHand ? null : viewed)
}

function toggleBorrowing(): unknown {
  const { cell, lenders, borrow } = useDiphones()
  return borrow(cell?.lender ? null : (lenders[0] ?? null))
}

const IN_DIPHONES = { group: 'Diphones', reloads: true, isEnabled: isViewing } as const

export const DIPHONE_COMMANDS = {
  'diphone.previous': {
    ...IN_DIPHONES,
    title: 'Previous diphone',
    keys: ['Alt+Shift+PageUp'],
    run: () => stepType(-1),
  },
  'diphone.next': {
    ...IN_DIPHONES,
    title: 'Next diphone',
    keys: ['Alt+Shift+PageDown'],
    run: () => stepType(1),
  },
  'instance.previous': {
    ...IN_DIPHONES,
    title: 'Hear the previous instance',
    keys: ['Shift+PageUp'],
    run: () => stepInstance(-1),
  },
  'instance.next': {
    ...IN_DIPHONES,
    title: 'Hear the next instance',
    keys: ['Shift+PageDown'],
    run: () => stepInstance(1),
  },
  'instance.choose': {
    ...IN_DIPHONES,
    title: 'Use this instance, or let Madi choose',
    keys: ['Alt+U'],
    run: toggleChoice,
  },
  'instance.joined': {
    ...IN_DIPHONES,
    title: 'Hear it joined to its neighbours',
    keys: ['Alt+J'],
    run: () => useDiphones().hearJoined(useDiphones().viewed!),
  },
  'diphones.view': {
    ...IN_DIPHONES,
    title: 'Switch between the matrix and the editor',
    keys: ['Alt+Shift+M'],
    isEnabled: () => inDiphones() && useDiphones().hasMatrix,
    run: () => useDiphones().show(inMatrix() ? 'editor' : 'matrix'),
  },
  'diphone.nextMissing': {
    ...IN_DIPHONES,
    title: 'Next missing diphone',
    keys: ['Alt+G'],
    isEnabled: () => inMatrix() && missingCell() !== undefined,
    run: () => useDiphones().pick(missingCell()!),
  },
  'diphone.borrow': {
    ...IN_DIPHONES,
    title: 'Borrow the most similar diphone, or stop',
    keys: ['Alt+B'],
    isEnabled: () => inMatrix() && useDiphones().lenders.length > 0,
    run: toggleBorrowing,
  },
  'diphones.borrowMissing': {
    ...IN_DIPHONES,
    title: 'Borrow all missing',
    isEnabled: () => inMatrix() && missingCell() !== undefined,
    run: () => useDiphones().borrowMissing(),
  },
  'diphones.stopBorrowing': {
    ...IN_DIPHONES,
    title: 'Stop all borrowing',
    isEnabled: () => inMatrix() && useDiphones().inventory!.borrowings.length > 0,
    run: () => useDiphones().stopBorrowing(),
  },
} satisfies Record<string, Command>
