// node bench/search.ts PATH...: search, replace and storing an edit, on a corpus's labels repeated to larger sizes.
import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { blankAnnotation, phoneItems, type Annotation, type Item } from '../common/annotation.ts'
import type { HitOrder, Query } from '../common/api/search.ts'
import { editUtterance, undo } from '../main/corpus/history.ts'
import { importCorpus } from '../main/corpus/import/import-corpus.ts'
import { addLabels } from '../main/corpus/labels-only.ts'
import { phoneInventory } from '../main/corpus/phone-inventory.ts'
import { Project } from '../main/corpus/project.ts'
import { listUtterances, loadUtterance } from '../main/corpus/utterances.ts'
import { quietJob } from '../main/jobs/job.ts'
import { findHits } from '../main/search/find-hits.ts'
import { previewReplacement, replaceLabels } from '../main/search/replace.ts'
import { fail } from './run-madi.ts'

const SIZES = [
  { name: 'usual corpus', utterances: 3600, labels: 120 },
  { name: 'ten times that', utterances: 36_000, labels: 120 },
  { name: 'one long recording', utterances: 1, labels: 40_000 },
]
const PHONES_PER_WORD = 6
const SEARCHES: [string, Query, HitOrder][] = [
  [
    'vowel + vowel, not confirmed',
    { target: 'join', phone: 'vowel', right: 'vowel', isConfirmed: false },
    'place',
  ],
  ['every phone, oddest first', { target: 'phone', phone: 'phone' }, 'oddest'],
  ['vowels before level 3 or 4', { target: 'phone', phone: 'vowel', levels: [3, 4] }, 'longest'],
  ['words containing "a"', { target: 'word', word: { fit: 'contains', text: 'a' } }, 'place'],
]

const paths = process.argv.slice(2)
if (paths.length === 0) fail('Name a corpus with its labels: node bench/search.ts FOLDER...')
const scratch = mkdtempSync(join(tmpdir(), 'madi-bench-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

const source = Project.openOrCreate(join(scratch, 'source'))
await importCorpus(source, paths, { lx: 'none' }, quietJob)
const originals = listUtterances(source).map(({ id }) => loadUtterance(source, id).annotation)
const stream = originals.flatMap((annotation) =>
  phoneItems(annotation).map(({ sample, label }, index, items) => ({
    label,
    length: (items[index + 1]?.sample ?? annotation.sampleCount) - sample,
  })),
)
let taken = 0

/** The next labels of the corpus, with words made up of its phones. */
function nextAnnotation(labels: number): Annotation {
  const [phones, words]: [Item[], Item[]] = [[], []]
  let sample = 0
  while (phones.length < labels) {
    const { label, length } = stream[taken++ % stream.length]!
    if (phones.length % PHONES_PER_WORD === 0) words.push({ sample, label: '' })
    words.at(-1)!.label += label
    phones.push({ sample, label })
    sample += length
  }
  const blank = blankAnnotation(originals[0]!.sampleRate, sample)
  return { ...blank, tiers: [phones, words].map((items, at) => ({ ...blank.tiers[at]!, items })) }
}

/** The median. Processor time is given too, as it says more on a busy machine. */
function timed(work: () => number, runs = 1) {
  const results = Array.from({ length: runs }, () => {
    const [startedAt, usage] = [performance.now(), process.cpuUsage()]
    const count = work()
    const { user, system } = process.cpuUsage(usage)
    return {
      count,
      ms: Math.round(performance.now() - startedAt),
      'CPU ms': Math.round((user + system) / 1000),
    }
  })
  return results.sort((a, b) => a.ms - b.ms)[runs >> 1]!
}

console.log(`${cpus()[0]?.model}, Node ${process.version}`)
for (const { name, utterances, labels } of SIZES) {
  const project = Project.openOrCreate(join(scratch, name))
  const rows: Record<string, ReturnType<typeof timed>> = {}
  rows['store the labels'] = timed(() =>
    project.transaction(() => {
      for (let made = 0; made < utterances; made++) addLabels(project, `u${made}`, nextAnnotation(labels))
      return utterances * labels
    }),
  )
  for (const [title, query, order] of SEARCHES)
    rows[title] = timed(() => findHits(project, query, order).total, 3)

  project.run('DELETE FROM phone_strings')
  rows['first search of an older project'] = timed(() => findHits(project, SEARCHES[0]![1]).total)

  const first = loadUtterance(project, 1)
  let { revision } = first
  rows['move a boundary'] = timed(() => {
    const index = 1 + ((revision * 997) % (labels - 1))
    const sample = phoneItems(first.annotation)[index]!.sample + 1
    revision = editUtterance(project, 1, revision, { type: 'move', tier: 0, index, sample })
    return 1
  }, 51)

  const [commonest] = phoneInventory(project).sort((a, b) => b.count - a.count)
  const replacement = {
    scope: { kind: 'labels' as const, tier: 0 as const, labels: [commonest!.symbol] },
    to: 'new',
  }
  let fingerprint = ''
  rows['preview replacing the commonest phone'] = timed(
    () => ({ fingerprint } = previewReplacement(project, replacement)).count,
  )
  rows['replace it'] = timed(() => replaceLabels(project, replacement, fingerprint).count)
  rows['undo that'] = timed(() => Number(undo(project) !== null))
  console.log(`${name}: ${utterances} × ${labels} labels`)
  console.table(rows)
  project.close()
}
source.close()
