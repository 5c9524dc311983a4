import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildIfStale } from '../../bin/build.js'
import { roundTo } from '../../common/numbers.ts'
import { packagePath } from '../../main/files/package-root.ts'
import { randomOrder } from '../../main/script/curves.ts'
import { splitSentences } from '../../main/script/text-sentences.ts'
import { fail, scratchFolder } from '../run-madi.ts'
import { koreanTexts, NO_TEXT, runScript } from './texts.ts'

const SIZES = [12_500, 50_000, 200_000]
const QUICK_SIZES = [5000, 20_000]
/** Of the time for a sentence in the largest text, to that in the one before. */
const TARGET_RATIO = 1.25
const MOST_ROUNDS = 100

/** Different sentences, each the first half of one and the second half of another. */
function recombined(lines: string[], count: number): string[] {
  const sentences = lines.flatMap(splitSentences).map((sentence) => sentence.split(' '))
  const made = new Set<string>()
  for (let round = 1; made.size < count; round++) {
    if (round > MOST_ROUNDS) fail(`The text does not recombine into ${count} different sentences.`)
    for (const [at, tail] of randomOrder(sentences, round).entries()) {
      const head = sentences[at]!
      made.add([...head.slice(0, head.length / 2), ...tail.slice(tail.length / 2)].join(' '))
    }
  }
  return randomOrder([...made], 1).slice(0, count)
}

/** `madi script` on ever longer texts, in CPU time. Tells whether that grows about linearly. */
export function benchScript(paths: string[], isQuick: boolean): boolean {
  const [text] = koreanTexts(paths)
  if (!text) {
    console.log(`The script was not timed: ${NO_TEXT}`)
    return false
  }
  buildIfStale(packagePath())
  const sizes = isQuick ? QUICK_SIZES : SIZES
  const [sentences, file] = [recombined(text.lines, sizes.at(-1)!), join(scratchFolder(), 'text.txt')]
  const rows = sizes.map((size) => {
    writeFileSync(file, sentences.slice(0, size).join('\n'))
    const [first, again] = [runScript(file), runScript(file, '--function-weight', '3')]
    return {
      sentences: first.result.textSentences,
      'CPU s': roundTo(first.cpuSeconds, 1),
      'ms a sentence': roundTo((1000 * first.cpuSeconds) / first.result.textSentences, 3),
      'peak MB': Math.round(first.peakBytes / 1e6),
      'CPU s, another option': roundTo(again.cpuSeconds, 1),
    }
  })
  console.table(rows)
  const ratio = rows.at(-1)!['ms a sentence'] / rows.at(-2)!['ms a sentence']
  const isMet = ratio <= TARGET_RATIO
  console.log(
    `Target for the script, a sentence at most ${TARGET_RATIO} times as dear in four times the text: ${ratio.toFixed(2)}, ${isMet ? 'met' : 'MISSED'}`,
  )
  return isMet
}
