// npm run eval -- catalogue [--every N] [--text-file FILE] FOLDER...
// A corpus's unit voice stands in for the speaker, so the true boundaries are known.
import { readFileSync, writeFileSync } from 'node:fs'
import { join, parse } from 'node:path'
import { parseArgs } from 'node:util'
import type { SpokenUnit } from '../common/api/speak.ts'
import { diphoneKey, type Diphone } from '../common/catalogue.ts'
import { PAUSE_SYMBOL } from '../common/phone-set.ts'
import { DEFAULT_CATALOGUE } from '../main/catalogue/defaults.ts'
import { koreanSymbolsOf } from '../main/catalogue/project-catalogue.ts'
import type { Project } from '../main/corpus/project.ts'
import { loadFrontEnd } from '../main/korean/front-end.ts'
import { spokenLine, SYLLABLE_MARK, WORD_MARK } from '../main/korean/spoken-line.ts'
import { readVoiceFile } from '../main/mbrola/read-voice.ts'
import { quantile } from '../main/signal/numeric.ts'
import type { WrittenSpeech } from '../main/speak/write-speech.ts'
import { within } from './aligning/project-labels.ts'
import { voiceOfCorpus, type CorpusVoice } from './corpus-voice.ts'
import { alignProject, fail, fromCaller, importCorpus, percent, runMadi } from './run-madi.ts'

const NEAR_MS = 20
const PROMPTED = [...DEFAULT_CATALOGUE.values()].filter(({ prompt }) => prompt)

/** Where the diphone's first instance has its boundary, among the phones of one word. */
function spokenBoundary(units: SpokenUnit[], { left, right }: Diphone): number {
  if (right === PAUSE_SYMBOL) return units.at(-1)!.end
  return units.find(
    ({ wantedPhone }, at) => wantedPhone === right && (units[at - 1]?.wantedPhone ?? PAUSE_SYMBOL) === left,
  )!.start
}

function alignedBoundary(project: Project, stem: string, { left, right }: Diphone): number {
  const row = project.one<{ seconds: number | null }>(
    `SELECT 1.0 * min(boundary_sample) / sample_rate AS seconds FROM diphones JOIN utterances ON id = utterance_id
     WHERE stem = ? AND left_phone = ? AND right_phone = ?`,
    stem,
    left,
    right,
  )
  return row?.seconds ?? Infinity
}

async function judgeRoad({ voice, scratch }: CorpusVoice, every: number): Promise<boolean> {
  const wanted = PROMPTED.filter((_, at) => (at + 1) % every === 0)
  const [text, takes, project, voiceFile] = ['prompts.txt', 'takes', 'nonsense', 'kr9'].map((name) =>
    join(scratch, name),
  ) as [string, string, string, string]
  writeFileSync(text, wanted.map(({ prompt }) => prompt).join('\n'))
  const { files, units } = runMadi('say', voice, '--text-file', text, '--out-dir', takes)
    .result as WrittenSpeech
  const stems = files.map(({ file }) => parse(file).name)
  writeFileSync(
    join(takes, 'transcripts.txt'),
    wanted.map(({ prompt }, at) => `${stems[at]}|${prompt}\n`).join(''),
  )
  importCorpus(project, [takes])
  const { aligned, doubtful } = alignProject(project).result
  runMadi('mbrola', project, '--out', voiceFile)
  const inVoice = new Set((await readVoiceFile(voiceFile)).diphones.map(diphoneKey))
  const arrived = wanted.filter((diphone) => inVoice.has(diphoneKey(diphone))).length

  let end = 0
  const errorsMs = within(project, (opened) =>
    wanted.map((diphone, at) => {
      const start = end
      end += files[at]!.seconds
      const spoken = spokenBoundary(
        units.filter((unit) => unit.start >= start && unit.start < end),
        diphone,
      )
      return 1000 * Math.abs(alignedBoundary(opened, stems[at]!, diphone) - (spoken - start))
    }),
  )
  const near = percent(errorsMs.filter((ms) => ms <= NEAR_MS).length / wanted.length)
  console.log(
    `${wanted.length} prompts: ${aligned} aligned, ${doubtful.length} doubtful, ${arrived} of their diphones in the voice`,
  )
  console.log(
    `Their boundaries: ${near} within ${NEAR_MS} ms, median error ${quantile(errorsMs, 0.5).toFixed(1)} ms`,
  )
  return arrived === wanted.length
}

/** How much of a text the prompts would let a voice say. */
async function reportCoverage(textFile: string): Promise<void> {
  const frontEnd = await loadFrontEnd()
  const pairs = readFileSync(textFile, 'utf8')
    .split(/\r?\n/)
    .flatMap((line) => {
      const said = spokenLine(frontEnd.pronounce(line), { inHangul: false, marked: true }).split(' ')
      const phones = [
        PAUSE_SYMBOL,
        ...said.filter((mark) => mark !== SYLLABLE_MARK && mark !== WORD_MARK),
        PAUSE_SYMBOL,
      ]
      return said[0] ? phones.slice(1).map((right, at) => diphoneKey({ left: phones[at]!, right })) : []
    })
  const lacking = pairs.filter((key) => !DEFAULT_CATALOGUE.get(key)?.prompt)
  const kinds = [...Map.groupBy(lacking, (key) => key)].map(([key, all]) => `${key} (${all.length})`)
  console.log(`Of the text's ${pairs.length} diphones, ${lacking.length} have no prompt: ${kinds.join(', ')}`)
}

export async function judgeCatalogue(args: string[]): Promise<boolean> {
  const options = { every: { type: 'string', default: '5' }, 'text-file': { type: 'string' } } as const
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
  const every = Number(values.every)
  if (positionals.length === 0 || !Number.isInteger(every) || every < 1)
    fail('Usage: npm run eval -- catalogue [--every N] [--text-file FILE] FOLDER...')
  if (values['text-file']) await reportCoverage(fromCaller(values['text-file']))
  let isMet = true
  for (const folder of positionals) {
    const corpus = voiceOfCorpus(folder)
    if (!corpus) continue
    if (within(corpus.project, koreanSymbolsOf) === 'kr1') isMet = (await judgeRoad(corpus, every)) && isMet
    else console.log("Not run: the corpus is not in kr1's symbols.")
  }
  return isMet
}
