// A take's name and channels say all that the database needs, so one that it lacks can be entered from the file.
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import type { TakeRef } from '../../common/api/record.ts'
import type { Project } from '../corpus/project.ts'

export interface TakeName extends TakeRef {
  isCutShort: boolean
}

const NAME = /^rec_(\d+)-take(\d+)(-cut)?\.wav$/

const folderOf = (project: Project) => join(project.folder, 'takes')

export const stemOf = (promptId: number): string => `rec_${String(promptId).padStart(4, '0')}`

export const takePath = (project: Project, { promptId, number, isCutShort }: TakeName): string =>
  join(folderOf(project), `${stemOf(promptId)}-take${number}${isCutShort ? '-cut' : ''}.wav`)

/** In the order in which each prompt's were made. */
export function takesOnDisk(project: Project): TakeName[] {
  return (existsSync(folderOf(project)) ? readdirSync(folderOf(project)) : [])
    .flatMap((name) => {
      const [, promptId, number, cut] = NAME.exec(name) ?? []
      return promptId
        ? [{ promptId: Number(promptId), number: Number(number), isCutShort: Boolean(cut) }]
        : []
    })
    .sort((a, b) => a.number - b.number)
}
