import { expect, test } from 'vitest'
import { wavOf, workbench } from '../test-support.ts'
import { bestText } from './choose-text.ts'

test.each([
  ['7세 때 나왔어요.', 'b', '칠세 때 나왔어요.', true],
  ['TV를 봐요.', 'b', '티비를 봐요.', true],
  ['It costs $5.', 'b', 'It costs five dollars.', true],
  ['칠세 때 나왔어요.', 'transcript', '7세 때 나왔어요.', false],
  ['그가 왔어요.', 'transcript', '그가 와요.', true],
  ['그가 왔어요.', 'b', '그가 와요.', false],
  ['He was 7 at the time.', 'b', 'anna', false],
])('against "%s", %s/ with "%s" wins: %s', (first, folder, second, wins) => {
  const texts = [
    { file: 'a/u.txt', text: first },
    { file: `${folder}/u.txt`, text: second },
  ]
  expect(bestText(texts).text).toBe(wins ? second : first)
})

test('an import takes the text that is spelt out, and says why', async () => {
  const { put, importAll, utterance } = workbench()
  put({ 'wav/u.wav': wavOf('a:100'), 'a/u.txt': '7세 때 나왔어요.', 'b/u.txt': '칠세 때 나왔어요.' })
  const { skipped } = await importAll()
  expect(utterance('u').text).toBe('칠세 때 나왔어요.')
  expect(skipped).toMatchObject([
    { file: expect.stringMatching(/a.u\.txt$/), reason: expect.stringContaining('as it spells out more') },
  ])
})
