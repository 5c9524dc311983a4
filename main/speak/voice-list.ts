import { statSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import type { VoiceInfo } from '../../common/api/speak.ts'
import type { PruningMethod } from '../../common/pruning.ts'
import type { Project } from '../corpus/project.ts'
import { readSetting, writeSetting } from '../corpus/settings.ts'
import { explain } from '../files/explain.ts'
import { UNITS_FILE } from '../units/units-db.ts'
import { VoiceFile } from '../units/voice-file.ts'
import { isKoreanSet } from './text-sentences.ts'

const othersOf = (project: Project) => readSetting(project, 'otherVoices') ?? []

function factsOf(folder: string): VoiceInfo['facts'] {
  using voice = new VoiceFile(folder)
  const { pruned_method: method, pruned_rate: rate } = voice.meta
  const { size, mtimeMs } = statSync(voice.path)
  return {
    units: voice.one<{ units: number }>('SELECT count(*) AS units FROM units')!.units,
    bytes: size,
    modifiedMs: mtimeMs,
    format: voice.format,
    phoneSet: voice.phoneSet.name,
    readsKorean: isKoreanSet(voice.phoneSet),
    pruned: method === undefined ? undefined : { method: method as PruningMethod, rate: Number(rate) },
  }
}

export function listVoices(project: Project): VoiceInfo[] {
  const built = readSetting(project, 'lastBuild')?.folder
  const folders = [...new Set([...(built ? [built] : []), ...othersOf(project)])]
  return folders.map((folder) => {
    const isAmbiguous = folders.some((other) => other !== folder && basename(other) === basename(folder))
    const listed = { folder, name: isAmbiguous ? folder : basename(folder), isBuilt: folder === built }
    try {
      return { ...listed, facts: factsOf(folder) }
    } catch (error) {
      return { ...listed, problem: explain(error) }
    }
  })
}

export function addVoice(project: Project, path: string): void {
  factsOf(path)
  const folder = resolve(basename(path) === UNITS_FILE ? dirname(path) : path)
  writeSetting(project, 'otherVoices', [...new Set([...othersOf(project), folder])])
}

export function forgetVoice(project: Project, folder: string): void {
  writeSetting(
    project,
    'otherVoices',
    othersOf(project).filter((other) => other !== folder),
  )
}
