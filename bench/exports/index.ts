// npm run eval -- exports FOLDER... Each folder is imported, exported in every format and read back.
import { join } from 'node:path'
import { EXPORT_FORMATS } from '../../common/api/export-formats.ts'
import { importCorpus } from '../../main/corpus/import/import-corpus.ts'
import { Project } from '../../main/corpus/project.ts'
import { listUtterances, loadUtterance } from '../../main/corpus/utterances.ts'
import { exportCorpus } from '../../main/export/export-corpus.ts'
import { quietJob } from '../../main/jobs/job.ts'
import { fail, fromCaller, scratchFolder } from '../run-madi.ts'
import { praatVersion } from '../run-praat.ts'
import { judgeConverted } from './converted.ts'
import { JUDGES, type Trial } from './read-back.ts'

export async function judgeExports(folders: string[]): Promise<boolean> {
  if (folders.length === 0) fail('Name a folder of recordings and labels.')
  console.log(`TextGrids are read by ${praatVersion()}, and the other formats by Madi.`)
  let [trialCount, faultCount] = [0, 0]
  const tell = (title: string, trials: Trial[]) => {
    const faults = trials.filter(({ isSame }) => !isSame)
    console.log(`  ${title.padEnd(12)}${trials.length - faults.length} of ${trials.length}`)
    for (const { name } of faults) console.log(`    FAULT ${name}`)
    trialCount += trials.length
    faultCount += faults.length
  }
  for (const folder of folders) {
    console.log(folder)
    const scratch = scratchFolder()
    const project = Project.openOrCreate(join(scratch, 'project'))
    await importCorpus(project, [fromCaller(folder)], { lx: 'detect' }, quietJob)
    const all = listUtterances(project)
    const labelled = all.filter(({ phones }) => phones > 0).map(({ id }) => loadUtterance(project, id))
    console.log(`  ${all.length} recordings, ${labelled.length} with phones. Read back the same:`)
    const told = new Set<string>()
    for (const format of EXPORT_FORMATS) {
      if ((format === 'pitchmarks' ? all : labelled).length === 0) continue
      const out = join(scratch, format)
      const { warnings } = await exportCorpus(project, format, out, quietJob)
      tell(format, JUDGES[format]({ out, scratch, all, labelled }))
      for (const warning of warnings.filter((warning) => !told.has(warning))) {
        console.log(`    ${warning}`)
        told.add(warning)
      }
    }
    project.close()
    tell('converted', await judgeConverted(fromCaller(folder), scratch))
  }
  return trialCount > 0 && faultCount === 0
}
