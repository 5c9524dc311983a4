import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { spanOf, type Annotation, type Tier } from '../../common/annotation.ts'
import type { ExportFormat } from '../../common/api/export-formats.ts'
import type { UtteranceRow } from '../../common/api/outputs.ts'
import { isPause } from '../../common/phone-set.ts'
import { secondsToSample } from '../../common/time.ts'
import type { Utterance } from '../../main/corpus/utterances.ts'
import { FULL_CONTEXT, parseQuestions } from '../../main/export/hts-test-support.ts'
import { storedTiers } from '../../main/export/label-source.ts'
import { KR1_RATE } from '../../main/labels/kr1-writer.ts'
import { mbrolaSymbol } from '../../main/labels/mbrola-symbol.ts'
import { readLabels } from '../../main/labels/read-labels.ts'
import type { LabelTier } from '../../main/labels/types.ts'
import { tiersByPraat } from '../labels/praat-tiers.ts'

const MARGIN_SAMPLES = 800
/** A `.pho` counts whole milliseconds. */
const PHO_TOLERANCE_SECONDS = 0.001

export interface Trial {
  name: string
  isSame: boolean
}

interface Exported {
  out: string
  scratch: string
  all: UtteranceRow[]
  labelled: Utterance[]
}

type Row = [startSample: number, endSample: number, label: string]

const entriesIn = (fileName: string) => readLabels(readFileSync(fileName), { fileName }).entries
const tiersIn = (file: string) => entriesIn(file)[0]!.tiers
const tiersByStem = (file: string) => new Map(entriesIn(file).map(({ stem, tiers }) => [stem, tiers]))

function storedRows(tier: Tier, { sampleCount }: Annotation): Row[] {
  return tier.items.map(({ label }, index) => {
    const { startSample, endSample } = spanOf(tier, index, sampleCount)
    return [startSample, endSample, label]
  })
}

function readRows(tier: LabelTier | undefined, { sampleRate }: Annotation): Row[] {
  const sampleOf = (seconds: number) => secondsToSample(seconds, sampleRate)
  return (tier?.items ?? []).map(({ start, end, label }) => [sampleOf(start), sampleOf(end), label])
}

/** Formats differ in how they spell a pause, and in whether they write it. */
const spoken = (rows: Row[]) => rows.filter(([, , label]) => !isPause(label))

/** Whether a tier that was read has the spoken labels of the tier at `position`, each at its own samples. */
function holds(
  tier: LabelTier | undefined,
  position: number,
  annotation: Annotation,
  spell = (label: string) => label,
) {
  const stored = spoken(storedRows(annotation.tiers[position]!, annotation))
  return isDeepStrictEqual(
    spoken(readRows(tier, annotation)),
    stored.map((row) => row.with(2, spell(row[2]))),
  )
}

function holdsEveryTier(tiers: LabelTier[] = [], annotation: Annotation): boolean {
  return storedTiers(annotation)
    .filter(({ items }) => items.length > 0)
    .every((stored) =>
      tiers.some(
        (tier) =>
          tier.name.replace(/~\d+$/, '') === stored.name &&
          tier.kind === stored.kind &&
          isDeepStrictEqual(readRows(tier, annotation), storedRows(stored, annotation)),
      ),
    )
}

const each = (
  { labelled }: Exported,
  isSame: (stem: string, annotation: Annotation, at: number) => boolean,
) => labelled.map(({ stem, annotation }, at) => ({ name: stem, isSame: isSame(stem, annotation, at) }))

const hasWords = (annotation: Annotation) => annotation.tiers[1]!.items.some(({ label }) => label !== '')

/** Takes the tone digit off each label that is no phone of the utterance with it. */
function toneless(tier: LabelTier, { tiers }: Annotation): LabelTier {
  const phones = new Set(tiers[0]!.items.map(({ label }) => label))
  const bare = (label: string) => (phones.has(label) ? label : label.replace(/[012]$/, ''))
  return { ...tier, items: tier.items.map((item) => ({ ...item, label: bare(item.label) })) }
}

const judgeLabs = (run: Exported) =>
  each(run, (stem, annotation) => holds(tiersIn(join(run.out, `${stem}.lab`))[0], 0, annotation))

/** Each row is read, and lies in its audio with the margin that MBROLATOR needs. */
function judgeRows({ out }: Exported, file: string): Trial[] {
  return entriesIn(join(out, file)).map(({ stem = '', diphones = [] }) => {
    const sampleCount = statSync(join(out, 'WAV', `${stem}.d16`)).size / 2
    const margins = diphones.flatMap(({ start, end }) => [
      secondsToSample(start, KR1_RATE),
      sampleCount - secondsToSample(end, KR1_RATE),
    ])
    return { name: stem, isSame: diphones.length === 1 && Math.min(...margins) >= MARGIN_SAMPLES }
  })
}

export const JUDGES: Record<ExportFormat, (run: Exported) => Trial[]> = {
  textgrid(run) {
    const files = run.labelled.map(({ stem }) => join(run.out, `${stem}.TextGrid`))
    const byPraat = tiersByPraat(files, run.scratch)
    return each(
      run,
      (_, annotation, at) =>
        holdsEveryTier(byPraat[at], annotation) && isDeepStrictEqual(byPraat[at], tiersIn(files[at]!)),
    )
  },
  htk: judgeLabs,
  xlabel: judgeLabs,
  mlf(run) {
    const read = tiersByStem(join(run.out, 'labels.mlf'))
    return each(run, (stem, annotation) => holds(read.get(stem)?.[0], 0, annotation))
  },
  ctm(run) {
    const levels = run.labelled.some(({ annotation }) => hasWords(annotation))
      ? ['phones', 'words']
      : ['phones']
    const read = levels.map((level) => tiersByStem(join(run.out, `${level}.ctm`)))
    const joined = (label: string) => label.replaceAll(/\s+/g, '_')
    return each(run, (stem, annotation) =>
      read.every((tiers, level) => holds(tiers.get(joined(stem))?.[0], level, annotation, joined)),
    )
  },
  audacity: (run) =>
    each(run, (stem, annotation) =>
      (hasWords(annotation) ? ['', 'words'] : ['']).every((folder, level) =>
        holds(tiersIn(join(run.out, folder, `${stem}.txt`))[0], level, annotation),
      ),
    ),
  csv(run) {
    const read = tiersByStem(join(run.out, 'labels.csv'))
    return each(run, (stem, annotation) => holdsEveryTier(read.get(stem), annotation))
  },
  pho: (run) =>
    each(run, (stem, annotation) => {
      const read = spoken(readRows(tiersIn(join(run.out, `${stem}.pho`))[0], annotation))
      const stored = spoken(storedRows(annotation.tiers[0]!, annotation))
      const isSame = ([, endSample, label]: Row, at: number) =>
        read[at]![2] === mbrolaSymbol(label) &&
        Math.abs(read[at]![1] - endSample) <= PHO_TOLERANCE_SECONDS * annotation.sampleRate
      return read.length === stored.length && stored.every(isSame)
    }),
  kr1: (run) => judgeRows(run, 'diphones.seg'),
  mbrolator: (run) => judgeRows(run, 'voice.seg'),
  hts(run) {
    const questions = parseQuestions(readFileSync(join(run.out, 'questions.hed'), 'utf8'))
    const classes = [...questions].filter(([title]) => /^C-[A-Z]/.test(title)).map(([, question]) => question)
    const isAskedFor = (name: string) => classes.some((question) => question.test(name))
    return each(run, (stem, annotation) => {
      const [mono, full] = ['mono', 'full'].map((kind) => join(run.out, kind, `${stem}.lab`)) as [
        string,
        string,
      ]
      const names = readFileSync(full, 'utf8')
        .trimEnd()
        .split('\n')
        .map((row) => row.split(' ')[2]!)
      return (
        names.every((name) => FULL_CONTEXT.test(name) && isAskedFor(name)) &&
        [mono, full].every((file) => holds(toneless(tiersIn(file)[0]!, annotation), 0, annotation))
      )
    })
  },
  // Madi has no reader of these, so only their order is judged.
  pitchmarks: ({ out, all }) =>
    all.map(({ stem }) => {
      const rows = readFileSync(join(out, `${stem}.pm`), 'utf8').split('EST_Header_End\n')[1]!
      const times = rows
        .trimEnd()
        .split('\n')
        .map((row) => parseFloat(row))
      return { name: stem, isSame: times.every((time, at) => time > (times[at - 1] ?? -1)) }
    }),
}
