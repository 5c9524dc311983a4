import type { Command } from '../app/command.ts'
import { inProject, useStudio } from '../app/studio.ts'
import { recordView, showInRecord } from '../record/views.ts'
import { useScript } from './script.ts'

const showsSentences = () =>
  useStudio().workspace === 'Record' &&
  recordView.value === 'script' &&
  Boolean(useScript().chosen?.sentences.length)

export const SCRIPT_COMMANDS = {
  'script.open': {
    group: 'Record',
    title: 'Choose a script from a text',
    isEnabled: inProject,
    run: () => showInRecord('script'),
  },
  'script.save': {
    group: 'Record',
    title: 'Save the script',
    isEnabled: showsSentences,
    run: () => useScript().save(),
  },
  'script.send': {
    group: 'Record',
    title: 'Add the script to the prompts',
    isEnabled: showsSentences,
    run: () => useScript().sendToPrompts(),
  },
} satisfies Record<string, Command>
