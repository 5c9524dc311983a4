import type { Command } from '../app/command.ts'
import { inProject } from '../app/studio.ts'
import { isInListen, showInListen } from '../listen/shown-view.ts'
import { useListeningTests } from './tests.ts'

const shownTest = () => (isInListen('test') ? useListeningTests().chosen : undefined)
const hasAnswers = () => shownTest()?.listeners.some(({ answered }) => answered > 0) ?? false

export const LISTENING_TEST_COMMANDS = {
  'listening.open': {
    group: 'Listen',
    title: 'Listening tests',
    isEnabled: inProject,
    run: () => showInListen('test'),
  },
  'listening.new': {
    group: 'Listen',
    title: 'New listening test',
    isEnabled: inProject,
    run() {
      useListeningTests().chosenId = 'new'
      showInListen('test')
    },
  },
  'listening.exportAnswers': {
    group: 'Listen',
    title: 'Export the answers as CSV',
    isEnabled: hasAnswers,
    run: () => useListeningTests().exportTable('answers'),
  },
  'listening.exportSummary': {
    group: 'Listen',
    title: 'Export the summary as CSV',
    isEnabled: hasAnswers,
    run: () => useListeningTests().exportTable('summary'),
  },
  'listening.delete': {
    group: 'Listen',
    title: 'Delete this listening test',
    isEnabled: () => shownTest() !== undefined,
    run: () => useListeningTests().askToDelete(shownTest()!),
  },
} satisfies Record<string, Command>
