import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { sum } from '../../common/numbers.ts'
import { cancelledAt, workbench } from '../corpus/test-support.ts'
import { quietJob } from '../jobs/job.ts'
import { VoiceFile } from '../units/voice-file.ts'
import { buildVoice } from '../voice/build-voice.ts'
import { evaluateProject, lastEvaluationOf } from './evaluate-project.ts'
import { pruneVoice } from './prune-voice.ts'
import { sentencesOf } from './test-support.ts'
import { listTriphones, triphoneFigure } from './triphone-figure.ts'

const OPTIONS = { rates: [0.2] }

async function labelled() {
  const bench = workbench()
  const labels = sentencesOf(12).map((line, at) => [
    `u${String(at).padStart(2, '0')}`,
    `sil:50 ${line.replaceAll('| ', '').replaceAll(/\w/g, `$&:${40 + at}`)} sil:50`,
  ])
  await bench.add(Object.fromEntries(labels))
  return { ...bench, voice: join(bench.root, 'voice') }
}

test('a project is evaluated with or without a build, and remembers the result until it changes', async () => {
  const { root, project, voice, edit } = await labelled()
  await expect(evaluateProject(project, OPTIONS, cancelledAt('Trying prunings'))).rejects.toThrow('aborted')
  expect(lastEvaluationOf(project)).toBeNull()
  const unbuilt = await evaluateProject(project, OPTIONS, quietJob)
  expect(unbuilt.testStems).toEqual(['u00', 'u10'])
  expect(readdirSync(root).sort()).toEqual(['in', 'project'])
  expect(lastEvaluationOf(project)).toMatchObject({ ...unbuilt, isStale: false })

  await buildVoice(project, voice, quietJob)
  expect(await evaluateProject(project, OPTIONS, quietJob)).toEqual(unbuilt)
  // A copy of the project bans a unit, and builds in the same folder.
  const copy = await labelled()
  copy.edit('u01', { type: 'ban', index: 1, isBanned: true })
  await buildVoice(copy.project, voice, quietJob)
  expect(await evaluateProject(project, OPTIONS, quietJob)).toEqual(unbuilt)
  rmSync(voice, { recursive: true })
  expect(await evaluateProject(project, OPTIONS, quietJob)).toEqual(unbuilt)

  await buildVoice(project, voice, quietJob)
  edit('u01', { type: 'ban', index: 1, isBanned: true })
  expect(lastEvaluationOf(project).isStale).toBe(true)
  const { warnings } = await evaluateProject(project, { rates: [0.001] }, quietJob)
  expect(warnings.join()).toContain('Banned units')
})

test("a triphone's figure marks the units that the pruned voice has", async () => {
  const { root, project, voice } = await labelled()
  await buildVoice(project, voice, quietJob)
  const { triphones } = await listTriphones({ voice }, quietJob)
  const [{ id, instances: count, selections }] = triphones
  for (const method of ['limit', 'vq', 'wvq']) {
    const request = { voice, method, rate: 0.3 }
    const { name, instances, codewords } = await triphoneFigure({ ...request, triphone: id })
    expect(instances).toHaveLength(count)
    expect(sum(instances.map((instance) => instance.selections))).toBe(selections)

    await pruneVoice({ ...request, folder: join(root, method) }, quietJob)
    using pruned = new VoiceFile(join(root, method))
    const { utterances, utterance, position } = pruned.inventory()
    const written = Array.from(position, (place, unit) => `${utterances[utterance[unit]].stem} ${place}`)
    const kept = instances.filter(({ fate }) => fate === 'kept')
    expect(kept, name).toEqual(instances.filter((own) => written.includes(`${own.stem} ${own.position}`)))
    expect(kept.length).toBeLessThan(count)
    expect(codewords).toHaveLength(kept.length)
  }
  await expect(triphoneFigure({ voice, method: 'vq', rate: 0.3, triphone: 9999 })).rejects.toThrow(
    'has changed',
  )
})
