import type { Project } from '../corpus/project.ts'
import { soundKeyOf, type Recording } from '../corpus/recordings.ts'
import type { Job } from '../jobs/job.ts'
import { mapHere, mapInWorkers } from '../jobs/pool.ts'
import { measurePoints, unpackSound, type PointSound } from './measure-points.ts'
import { keepPoints, keptPoints } from './point-cache.ts'

/** So many are measured in less time than the workers take to start. */
const MOST_POINTS_HERE = 400
/** 80 bits of the recording's key. */
const KEY_CHARACTERS = 20

export interface Point {
  recording: Recording
  sampleRate: number
  sample: number
}

/** The sound of each point, from the project's cache or else from its recording. */
export async function soundsAt(project: Project, points: Point[], job: Job): Promise<Map<Point, PointSound>> {
  const recordings = new Set(points.map(({ recording }) => recording))
  const soundKeys = new Map([...recordings].map((one) => [one, soundKeyOf(one).slice(0, KEY_CHARACTERS)]))
  const keyOf = ({ recording, sample }: Point) => `${soundKeys.get(recording)} ${sample}`
  const distinct = new Map(points.map((point) => [keyOf(point), point]))
  const kept = keptPoints(project, [...distinct.keys()])

  const lacking = [...distinct].flatMap(([key, point]) => (kept.has(key) ? [] : point))
  lacking.sort((a, b) => a.sample - b.sample)
  const groups = [...Map.groupBy(lacking, ({ recording }) => recording).values()]
  const requests = groups.map((group) => ({ ...group[0]!, samples: group.map(({ sample }) => sample) }))
  const map = lacking.length <= MOST_POINTS_HERE ? mapHere : mapInWorkers
  const measured = new Map<string, Uint8Array>()
  try {
    let done = 0
    for await (const sounds of map(measurePoints, requests, job)) {
      groups[done++]!.forEach((point, at) => measured.set(keyOf(point), sounds[at]!))
      job.report({ stage: 'Choosing diphones', done, total: groups.length })
    }
  } finally {
    keepPoints(project, measured)
  }
  return new Map(
    points.map((point) => [point, unpackSound(kept.get(keyOf(point)) ?? measured.get(keyOf(point))!)]),
  )
}
