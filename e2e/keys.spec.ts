import { expect } from '@playwright/test'
import { join } from 'node:path'
import { test } from './fixtures.ts'
import { demoPhones } from './studio.ts'
import { runByName } from './tour.ts'

const vowel = demoPhones('demo_001')[2]

const viewLength = async (studio) => {
  const { start, end } = await studio.view()
  return end - start
}
const labelField = (studio) => studio.editor.getByLabel('Label text')
const rowOf = (studio, title) =>
  studio.page.getByRole('dialog').getByRole('group', { name: title, exact: true })

async function expectZoomIn(studio, action) {
  const before = await viewLength(studio)
  await action()
  await expect.poll(() => viewLength(studio)).toBeLessThan(before)
}

async function addKey(studio, title, chord) {
  await rowOf(studio, title).getByRole('button', { name: 'Add a key' }).click()
  await studio.press(chord)
}

test('the palette finds a command in either language, and gives the focus back', async ({
  editing: studio,
}) => {
  const options = studio.page.getByRole('dialog').getByRole('option')
  await expectZoomIn(studio, () => runByName(studio.page, 'zoom in'))
  await expect(studio.editor).toBeFocused()

  await studio.press('Control+P')
  await expect(options.first()).toHaveText(/Zoom in.*Ctrl\+I/)
  await expect(options.last()).toHaveAttribute('aria-disabled', 'true')
  await studio.page.keyboard.insertText('끊어읽기로')
  await expect(options).toHaveText([/Go to Breaks/])
  await studio.press('Enter')
  await expect(studio.button('Breaks')).toHaveAttribute('aria-current', 'page')
})

test('the palette opens from a text field, whose own keys stay its own', async ({ editing: studio }) => {
  await studio.editDiphones()
  await expect(studio.editor).toBeFocused()
  const filter = studio.page.getByRole('searchbox', { name: 'Filter diphones' })
  await filter.focus()
  await studio.press('a', 'Shift+Slash', 'Control+A', 'n', 'Control+Shift+P')
  await expect(studio.page.getByRole('dialog', { name: 'Command palette' })).toBeVisible()
  await studio.press('Escape')
  await expect(filter).toBeFocused()
  await expect(filter).toHaveValue('n')
})

test('the menu works by keys and by the mouse', async ({ editing: studio }) => {
  const item = (name) => studio.page.getByRole('menuitem', { name })
  await studio.press('F10', 'ArrowUp')
  await expect(item('Help')).toBeFocused()
  await studio.press('v', 'ArrowRight', 'ArrowLeft')
  await expect(item(/^View/)).toBeFocused()
  await expect(studio.page.getByRole('menu')).toHaveCount(1)
  await studio.press('Enter', 'z')
  await expect(studio.page.getByRole('menu', { name: 'View' }).locator(':focus')).toHaveText(/^Zoom/)
  await item('Zoom in').focus()
  await expectZoomIn(studio, () => studio.press('Enter'))
  await expect(studio.editor).toBeFocused()

  const dark = studio.page.getByRole('menuitemcheckbox', { name: 'Theme: dark' })
  for (const isOn of [false, true]) {
    await studio.button('Menu').click()
    await item('Settings').first().hover()
    await expect(dark).toBeChecked({ checked: isOn })
    await dark.click()
  }
  await studio.button('Menu').click()
  await studio.page.mouse.click(900, 500)
  await expect(studio.page.getByRole('menu')).toBeHidden()
  await expect(studio.editor).toBeFocused()
})

test('a key is rebound, a clash is named first, and all is remembered', async ({
  editing,
  start,
  scratch,
}) => {
  let studio = editing
  const clash = studio.page.getByRole('dialog').getByRole('alert')
  await runByName(studio.page, 'Change keys')
  await studio.page.keyboard.type('zoom')
  await addKey(studio, 'Zoom in', 'Control+O')
  await expect(clash).toContainText('Ctrl+O is the key of “Zoom out”')
  await studio.press('Escape')
  await expect(rowOf(studio, 'Zoom out')).toContainText('Ctrl+O')
  await expect(rowOf(studio, 'Zoom in')).not.toContainText('Ctrl+O')

  await addKey(studio, 'Zoom in', 'Control+O')
  await studio.press('Enter')
  await expect(rowOf(studio, 'Zoom out')).not.toContainText('Ctrl+O')
  const stored = studio.page.waitForResponse((response) =>
    /"view.in":\[(?![^\]]*Ctrl\+I)/.test(response.request().postData()),
  )
  await studio.button('Remove Ctrl+I').click()
  await stored

  studio = await start(join(scratch, 'demo'))
  await studio.goTo('Label')
  await expect(studio.editor).toBeFocused()
  await expectZoomIn(studio, () => studio.press('Control+O'))
  await studio.press('F1')
  const sheet = studio.page.getByRole('dialog', { name: 'Keys and gestures' })
  await expect(sheet.getByRole('paragraph').filter({ hasText: /^Zoom in/ })).toHaveText(
    /^(?!.*Ctrl\+I).*Ctrl\+O/,
  )

  await sheet.getByRole('button', { name: 'Change keys' }).click()
  await rowOf(studio, 'Zoom out').getByRole('button', { name: 'Back to the preset' }).click()
  await expect(studio.page.getByRole('alert')).toContainText('Ctrl+O is the key of “Zoom in”')
  await studio.button('Reset all').click()
  await studio.button('Press again to reset 2 commands').click()
  await expect(rowOf(studio, 'Zoom in')).toContainText('Ctrl+I')
  await expect(rowOf(studio, 'Zoom out')).toContainText('Ctrl+O')
})

test('typing begins a label in the Praat preset, and not in the vLabeler one', async ({
  editing: studio,
}) => {
  await studio.click('Phones', vowel.middle)
  await studio.press('h')
  await expect(labelField(studio)).toHaveValue('h')
  await studio.press('Escape')
  await runByName(studio.page, 'Keys: vLabeler')
  await expect(studio.editor).toBeFocused()
  // Had a field opened, it would take the second key as text.
  await expectZoomIn(studio, () => studio.press('Shift+H', 'Equal'))
  await expect(labelField(studio)).toBeHidden()
})

test('keys work under a Korean input method, but not while it composes', async ({ editing: studio }) => {
  const input = await studio.page.context().newCDPSession(studio.page)
  const pressAs = (key, code, modifiers = 0) =>
    input.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key,
      code,
      modifiers,
      windowsVirtualKeyCode: 229,
    })
  const [CTRL, SHIFT] = [2, 8]

  await runByName(studio.page, 'Change keys')
  await addKey(studio, 'Zoom in', 'Shift+J')
  await studio.press('Escape')
  await expect(studio.editor).toBeFocused()
  await expectZoomIn(studio, () => pressAs('Process', 'KeyJ', SHIFT))
  await expectZoomIn(studio, () => pressAs('ㅑ', 'KeyI', CTRL))

  await studio.press('Control+A')
  await studio.click('Phones', vowel.middle)
  await pressAs('Process', 'KeyG')
  await expect(labelField(studio)).toBeFocused()
  await input.send('Input.imeSetComposition', { text: '하', selectionStart: 1, selectionEnd: 1 })
  await pressAs('Process', 'KeyP', CTRL)
  await input.send('Input.insertText', { text: '한' })
  await expect(labelField(studio)).toHaveValue('한')
  await expect(studio.page.getByRole('dialog')).toBeHidden()
  await pressAs('ㅔ', 'KeyP', CTRL)
  await expect(studio.page.getByRole('dialog', { name: 'Command palette' })).toBeVisible()
  await expect(studio.readout).toContainText('한')
})

test('the keyboard gets out of the editor and back in', async ({ editing: studio }) => {
  await studio.press('Escape')
  await expect(studio.editor).not.toBeFocused()
  await studio.press('F6')
  await expect(studio.editor).toBeFocused()
  await studio.press('F6')
  await expect(studio.page.getByRole('navigation').getByRole('button', { name: 'Label' })).toBeFocused()
  await studio.press('Alt+6')
  await expect(studio.button('Build voice')).toBeVisible()
})

test('a diphone instance is chosen by keys alone', async ({ editing: studio }) => {
  const first = studio.rows('Instances').first()
  const placeOf = (row) => row.getByRole('button').last().getAttribute('title')
  await studio.editDiphones()
  await expect(studio.editor).toBeFocused()
  const second = await placeOf(studio.rows('Instances').nth(1))
  await studio.press('Shift+PageDown', 'Alt+U')
  await expect.poll(() => placeOf(first)).toBe(second)
  await expect(studio.button('Let Madi choose')).toBeVisible()
  await studio.press('Alt+Shift+PageDown')
  await expect(studio.rows('Diphones').nth(1).getByRole('button')).toHaveAttribute('aria-current', 'true')
})
