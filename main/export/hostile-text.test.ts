import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { EXPORT_FORMATS } from '../../common/api/export-formats.ts'
import { workbench } from '../corpus/test-support.ts'
import { loadUtterance, storeAnnotation } from '../corpus/utterances.ts'
import { filesUnder } from '../files/write-aside.ts'
import { quietJob } from '../jobs/job.ts'
import { readLabels } from '../labels/read-labels.ts'
import { exportCorpus } from './export-corpus.ts'

const TEXTS = [
  '<img onerror=alert(1)>',
  '=cmd()',
  '../x',
  '..\\x',
  '"a\'',
  'a\nb',
  'a\0b',
  'CON',
  '가'.repeat(3000),
  'Ab',
  'aB',
]

test('any text, as a stem, label, tier name or transcript, stays text inside the folder in every export', async () => {
  const { add, project, root, utterance } = workbench()
  await add(Object.fromEntries(TEXTS.map((_, at) => [`u${at}`, 'sil:100 n:100 a:200 sil:100'])))
  for (const [at, text] of TEXTS.entries()) {
    const { id, annotation } = utterance(`u${at}`)
    const items = annotation.tiers[0]!.items.map((item) =>
      item.label === 'n' ? { ...item, label: text } : item,
    )
    const tiers = ['phones', 'words', text].map((name) => ({ name, kind: 'interval' as const, items }))
    storeAnnotation(project, loadUtterance(project, id), { ...annotation, tiers })
    // No disk would hold some of these names, so they cannot come in by an import.
    project.run('UPDATE utterances SET stem = ?, text = ? WHERE id = ?', text, text, id)
  }
  const outside = () => filesUnder(root).filter((file) => !/^(project|out)\b/.test(file))
  const before = outside()

  for (const format of EXPORT_FORMATS) {
    const folder = join(root, 'out', format)
    const report = await exportCorpus(project, format, folder, quietJob)
    const files = filesUnder(folder)
    expect(files, format).toHaveLength(report.files)
    const labelFiles = files.filter((file) => /\.(TextGrid|lab|mlf|ctm|txt|csv|pho)$/.test(file))
    const entries = labelFiles.flatMap(
      (fileName) => readLabels(readFileSync(join(folder, fileName)), { fileName }).entries,
    )
    const each = { ctm: 2, audacity: 2, hts: 2, kr1: 0, mbrolator: 0, pitchmarks: 0 }[format as string] ?? 1
    expect(
      entries.map(({ tiers }) => tiers[0]!.items.length),
      format,
    ).toEqual(Array(each * TEXTS.length).fill(4))
    if (format === 'pitchmarks') expect(files).toHaveLength(TEXTS.length)
    for (const file of files) expect(file).not.toMatch(/\p{Cc}/u)
  }
  expect(outside()).toEqual(before)
  expect(new Set(filesUnder(join(root, 'out')).map((file) => file.split(/[/\\]/)[0]))).toEqual(
    new Set(EXPORT_FORMATS),
  )
}, 60_000)
