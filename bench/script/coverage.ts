// npm run eval -- script PATH... Sets the chosen script against random sentences. Triphones are counted here,
// on the front end's phones, and not by the code that chose them.
import { buildIfStale } from '../../bin/build.js'
import { sum } from '../../common/numbers.ts'
import { DEFAULT_SCRIPT_OPTIONS } from '../../common/script.ts'
import { packagePath } from '../../main/files/package-root.ts'
import { loadFrontEnd, type FrontEnd } from '../../main/korean/front-end.ts'
import { randomOrder } from '../../main/script/curves.ts'
import { fail, percent } from '../run-madi.ts'
import { koreanTexts, NO_TEXT, RANDOM_SENTENCES, runScript, SCRIPT_SENTENCES } from './texts.ts'

const DRAWS = 10
const VARIANTS = [['--per-phone'], ['--hangul-only'], ['--function-weight', '1']]

interface Said {
  words: number
  /** One for each phone. */
  triphones: string[]
}

function say(frontEnd: FrontEnd, text: string): Said {
  const said = frontEnd
    .pronounce(text)
    .flatMap(({ syllables, endsPhrase }) => [
      ...syllables.flatMap(({ phones }) => phones),
      ...(endsPhrase ? ['_'] : []),
    ])
  return {
    words: text.trim().split(/\s+/).length,
    triphones: said.flatMap((phone, at) =>
      phone === '_' ? [] : `${said[at - 1] ?? '_'} ${phone} ${said[at + 1] ?? '_'}`,
    ),
  }
}

function tally(sentences: Said[]) {
  const triphones = sentences.flatMap((sentence) => sentence.triphones)
  const words = sum(sentences.map((sentence) => sentence.words))
  return { sentences: sentences.length, words, phones: triphones.length, triphones: new Set(triphones).size }
}

/** The draw that covers most. */
const bestDraw = (pool: Said[]) =>
  Array.from({ length: DRAWS }, (_, draw) =>
    tally(randomOrder(pool, draw + 1).slice(0, RANDOM_SENTENCES)),
  ).sort((a, b) => b.triphones - a.triphones)[0]!

/** As much of a script as it takes to cover so many triphones, or all of it. */
function partReaching(script: Said[], triphones: number): Said[] {
  const covered = new Set<string>()
  const last = script.findIndex((sentence) => {
    for (const triphone of sentence.triphones) covered.add(triphone)
    return covered.size >= triphones
  })
  return last < 0 ? script : script.slice(0, last + 1)
}

function judgeText(frontEnd: FrontEnd, file: string, lines: string[]): boolean {
  const { minWords, maxWords } = DEFAULT_SCRIPT_OPTIONS
  const scriptBy = (flags: string[]) =>
    runScript(file, ...flags).result.sentences.map(({ text }) => say(frontEnd, text))
  const all = lines.map((line) => say(frontEnd, line))
  const [whole, random, script] = [tally(all), bestDraw(all), scriptBy([])]
  const reaching = (own: Said[]) => tally(partReaching(own, random.triphones))
  const rows = {
    'The whole text': whole,
    [`Random lines, the best of ${DRAWS} draws`]: random,
    [`The same, of ${minWords} to ${maxWords} words`]: bestDraw(
      all.filter(({ words }) => words >= minWords && words <= maxWords),
    ),
    'The script': tally(script),
    'The script, until it has as many': reaching(script),
    ...Object.fromEntries(
      VARIANTS.map((flags) => [`The same, with ${flags.join(' ')}`, reaching(scriptBy(flags))]),
    ),
  }
  console.log(file)
  console.table(
    Object.fromEntries(
      Object.entries(rows).map(([name, row]) => [
        name,
        { ...row, share: percent(row.triphones / whole.triphones) },
      ]),
    ),
  )
  const isMet = script.length <= SCRIPT_SENTENCES && tally(script).triphones >= random.triphones
  console.log(
    `Target, the triphones of ${RANDOM_SENTENCES} random sentences in at most ${SCRIPT_SENTENCES}: ${isMet ? 'met' : 'MISSED'}`,
  )
  return isMet
}

export async function judgeScript(paths: string[]): Promise<boolean> {
  if (paths.length === 0) fail('Name a Korean text with a sentence on each line, or its folder.')
  const texts = koreanTexts(paths)
  if (texts.length === 0) {
    console.log(`Not run: ${NO_TEXT}`)
    return true
  }
  buildIfStale(packagePath())
  const frontEnd = await loadFrontEnd()
  return texts.map(({ file, lines }) => judgeText(frontEnd, file, lines)).every(Boolean)
}
