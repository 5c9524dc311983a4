// `npx vitest run renderer/keys -u` writes the tables of docs/keys.md afresh.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { COMMAND_IDS, COMMANDS, inGroups } from '../app/commands.ts'
import { inBothLanguages } from '../app/i18n.ts'
import { GESTURES } from '../editor/gestures/list.ts'
import { acceleratorOf } from '../menus/accelerator.ts'
import { editsText, isBrowserChord, showChord } from './chords.ts'
import { clashesOf, presetKeymap, PRESETS } from './keymap.ts'

const PAGE = join(import.meta.dirname, '..', '..', 'docs', 'keys.md')
const MARK = '<!-- The rest is written from the command table by `npx vitest run renderer/keys -u`. -->\n'

test.each(PRESETS)('no chord of the %s preset has two commands', (preset) => {
  const keymap = presetKeymap(COMMANDS, preset)
  const clashes = COMMAND_IDS.flatMap((id) =>
    clashesOf(COMMANDS, keymap, id, keymap[id]).map(({ chord, holder }) => `${chord}: ${id} and ${holder}`),
  )
  expect(clashes).toEqual([])
})

test.each(PRESETS)('each chord of the %s preset is spelt as a key press is read', (preset) => {
  const isWellSpelt = (chord: string) =>
    /^(Ctrl\+)?(Alt\+)?(Shift\+)?\w+$/.test(chord) && acceleratorOf(chord)
  const chords = Object.values(presetKeymap(COMMANDS, preset)).flat()
  expect(chords.filter((chord) => !isWellSpelt(chord))).toEqual([])
})

test('docs/keys.md lists the commands and gestures as they are', async () => {
  const keymaps = PRESETS.map((preset) => presetKeymap(COMMANDS, preset))
  const row = (cells: string[]) => `| ${cells.join(' | ')} |\n`
  const table = (title: string, head: string[], rows: string[][]) =>
    `\n## ${title}\n\n${row(head)}|${'---|'.repeat(head.length)}\n${rows.map(row).join('')}`
  const code = (text: string) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``)
  const key = (chord: string, worksInFields = false) =>
    `${code(showChord(chord, false))}${isBrowserChord(chord) ? '†' : ''}${worksInFields && !editsText(chord) ? '°' : ''}`

  const commands = inGroups(COMMAND_IDS).map(({ group, ids }) => {
    const rows = ids.map((id) => {
      const { title, worksInFields } = COMMANDS[id]
      const keys = keymaps.map((keymap) => keymap[id].map((chord) => key(chord, worksInFields)).join(', '))
      return [...Object.values(inBothLanguages(title)), ...keys]
    })
    return table(group, ['Command', '명령', 'Praat', 'vLabeler'], rows)
  })
  const gestures = GESTURES.map(({ title, gesture }) => [
    inBothLanguages(title).en,
    inBothLanguages(gesture).en,
  ])

  const [prose] = readFileSync(PAGE, 'utf8').split(MARK)
  await expect(
    [prose, MARK, ...commands, table('Mouse', ['To', 'Do'], gestures)].join(''),
  ).toMatchFileSnapshot(PAGE)
})
