import type { Command } from '../app/command.ts'
import { useStudio } from '../app/studio.ts'
import { useDiphones } from './diphones.ts'

const isViewing = () => useStudio().workspace === 'Diphones' && useDiphones().viewed !== null

function stepType(step: 1 | -1): unknown {
  const { shown, current, pick } = useDiphones()
  const type = shown[shown.findIndex((other) => other === current) + step]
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
} satisfies Record<string, Command>
