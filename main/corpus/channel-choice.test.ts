import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { encodeWav } from '../audio/write-audio.ts'
import { surveyChannels } from '../contours/channel-survey.ts'
import { glottalTrackOf } from '../glottis/glottal-track.ts'
import { chooseChannels } from './channel-choice.ts'
import { redo, undo } from './history.ts'
import { allRecordings, locateRecording, soundKeyOf } from './recordings.ts'
import { voiceOf, workbench } from './test-support.ts'

const { speech, lx } = voiceOf('sil:100 a:300 sil:100')
const wav = (...channels: Float32Array[]) => encodeWav({ sampleRate: 16_000, channels })

async function corpus() {
  const bench = workbench()
  bench.put({
    'a.wav': wav(lx, speech),
    'b.wav': wav(speech, speech),
    'c.wav': wav(speech),
    'c.egg': wav(lx),
  })
  await bench.importAll()
  const choices = () =>
    [...allRecordings(bench.project).values()].map(
      ({ speechChannel, lxChannel }) => `${speechChannel}/${lxChannel}`,
    )
  return { ...bench, choices }
}

test('a choice for all with as many channels undoes as one step, and survives an import', async () => {
  const { project, choices, importAll } = await corpus()
  expect(chooseChannels(project, 1, { speechChannel: 0, lxChannel: 1 }, 'alike')).toBe(2)
  await importAll()
  expect(choices()).toEqual(['0/1', '0/1', '0/1'])
  undo(project)
  expect(choices()).toEqual(['1/0', '0/null', '0/1'])
  redo(project)
  expect(choices()).toEqual(['0/1', '0/1', '0/1'])
})

test('the closures and the key of the sound follow the choice', async () => {
  const { project } = await corpus()
  const usesLx = async () =>
    (await glottalTrackOf(project, 3, { startSample: 0, endSample: 8000 })).lx !== null
  const keys = async () => [
    soundKeyOf(await locateRecording(project, 2)),
    soundKeyOf(await locateRecording(project, 3)),
  ]
  const before = await keys()
  expect(await usesLx()).toBe(true)
  chooseChannels(project, 2, { speechChannel: 1, lxChannel: null }, 'utterance')
  chooseChannels(project, 3, { speechChannel: 0, lxChannel: null }, 'utterance')
  expect(await usesLx()).toBe(false)
  expect(new Set([...before, ...(await keys())]).size).toBe(4)
})

test('channels that are not there are refused, and not brought back by an undo', async () => {
  const { project, put, importAll, choices } = await corpus()
  const choose = (id: number, speechChannel: number, lxChannel: number | null) => () =>
    chooseChannels(project, id, { speechChannel, lxChannel }, 'utterance')
  expect(choose(1, 0, 2)).toThrow(/no such channel/)
  expect(choose(3, 1, null)).toThrow(/no such channel/)
  expect(choose(1, 1, 1)).toThrow(/both/)
  choose(1, 0, null)()
  put({ 'a.wav': wav(speech) })
  await importAll()
  undo(project)
  expect(choices()[0]).toBe('0/null')
})

test('the survey shows each channel where it is voiced, and names a lost Lx file', async () => {
  const { project, inputs } = await corpus()
  const survey = await surveyChannels(project, 1)
  expect(survey).toMatchObject({ proposedLx: 0, alikeCount: 2, outlineSeconds: 0.5, channels: { length: 2 } })
  expect(survey.closeUpStartSeconds).toSatisfy((seconds: number) => seconds >= 0.09 && seconds < 0.38)
  rmSync(join(inputs, 'c.egg'))
  expect((await surveyChannels(project, 3)).channels[1]).toMatchObject({
    lxFileName: 'c.egg',
    problem: expect.stringMatching(/is missing/),
  })
})
