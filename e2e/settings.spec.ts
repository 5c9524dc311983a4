import { expect } from '@playwright/test'
import { join } from 'node:path'
import { test } from './fixtures.ts'
import { LEG_TIMEOUT_MS, runByName, tour, TOUR_LEGS } from './tour.ts'

/** Names of products, formats, methods, folders, units, keys and phones, which Korean writes in Latin letters too. */
const KEPT_WORDS = new Set(
  `Madi Praat vLabeler English TextGrid xlabel Audacity Kaldi Festival Festvox kHz etri jamo tester demo
   sil pau yae yeo wae weo eui
   Limit wvq bit law voice
   Ctrl Alt Shift Esc Tab Space Enter Delete Backspace Home End PageUp PageDown`.split(/\s+/),
)

/** All that the page says, in text, in attributes, and on canvases since the last call. */
function wordsOnPage() {
  if (!window.painted) {
    const { fillText } = CanvasRenderingContext2D.prototype
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      window.painted.push(String(text))
      fillText.call(this, text, ...place)
    }
  }
  const said = window.painted ?? []
  window.painted = []
  for (const element of document.body.querySelectorAll('*')) {
    // These show the names of the user's own files and tiers.
    if (element.closest('[aria-label="폴더 내용"], [translate="no"]')) continue
    for (const name of ['aria-label', 'aria-valuetext', 'title', 'placeholder', 'alt'])
      said.push(element.getAttribute(name) ?? '')
    for (const node of element.childNodes) if (node.nodeType === Node.TEXT_NODE) said.push(node.data)
  }
  return said
}

for (const leg of TOUR_LEGS)
  test(`in Korean, ${leg} has no English left in it`, async ({ madi, start, scratch }) => {
    test.setTimeout(LEG_TIMEOUT_MS)
    const english = new Set()
    await tour({ madi, start, scratch }, leg, 'Language: 한국어', async (page) => {
      await expect(page.locator('html')).toHaveAttribute('lang', 'ko')
      for (const text of await page.evaluate(wordsOnPage)) {
        const withoutFiles = text.replaceAll(scratch, '').replaceAll(/\w*[./_]\w+|\w+\//g, '')
        // Shorter runs of letters are phones and units, and capitals are acronyms.
        const words = withoutFiles.match(/[A-Za-z]{3,}/g) ?? []
        if (words.some((word) => /[a-z]/.test(word) && !KEPT_WORDS.has(word))) english.add(text.trim())
      }
    })
    expect([...english]).toEqual([])
  })

test.describe('on a Korean system with a dark desktop', () => {
  test.use({ locale: 'ko-KR', colorScheme: 'dark' })
  test.skip(({ electronBinary }) => Boolean(electronBinary), 'Only a browser can be given these.')

  test('the studio follows the system until told otherwise, and remembers', async ({ start }) => {
    const studio = await start()
    const html = studio.page.locator('html')
    await expect(html).toHaveAttribute('data-theme', 'dark')
    await studio.page.emulateMedia({ colorScheme: 'light' })
    await expect(html).toHaveAttribute('data-theme', 'light')

    await studio.button('설정').click()
    await studio.page.getByRole('radio', { name: 'English' }).check()
    const stored = studio.page.waitForResponse((response) => /"dark"/.test(response.request().postData()))
    await studio.page.getByRole('radio', { name: 'Dark' }).check()
    await stored

    const again = await start()
    await expect(again.button(/Try the demo/)).toBeVisible()
    await expect(html).toHaveAttribute('lang', 'en')
    await expect(html).toHaveCSS('color-scheme', 'dark')
    // Before any script has run, so the light theme cannot flash.
    expect(await again.page.evaluate(async () => (await fetch('/')).text())).toContain('data-theme="dark"')
  })
})

test('a chart is painted again in a new theme', async ({ madi, start, scratch }) => {
  madi('demo', 'demo')
  const studio = await start(join(scratch, 'demo'))
  await studio.goTo('Breaks')
  const hasBarsOfTheme = () =>
    studio.page.getByRole('img', { name: 'Histogram of pause lengths' }).evaluate((canvas) => {
      const colour = getComputedStyle(canvas).getPropertyValue('--level-2').slice(1)
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height)
      const pixels = new DataView(data.buffer)
      return data.some((_, at) => at % 4 === 0 && pixels.getUint32(at) === parseInt(`${colour}ff`, 16))
    })
  for (const theme of ['light', 'dark']) {
    await runByName(studio.page, `Theme: ${theme}`)
    await expect(studio.page.locator('html')).toHaveAttribute('data-theme', theme)
    await expect.poll(hasBarsOfTheme).toBe(true)
  }
})

test('a step and a refusal from the server are told in Korean', async ({ editing: studio }) => {
  await runByName(studio.page, 'Language: 한국어')
  await studio.press('Period', 'ArrowRight', 'Control+Z')
  await expect(studio.page.getByText('실행 취소: demo_001에서 경계 옮기기')).toBeVisible()
  await studio.page.evaluate(() => fetch('/api/studio/close', { method: 'POST', body: '{}' }))
  await studio.press('Control+Y')
  await expect(studio.page.getByRole('alert').first()).toContainText(
    '이 프로젝트는 이제 Madi에 열려 있지 않습니다',
  )
})
