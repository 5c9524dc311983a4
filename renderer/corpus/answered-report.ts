import type { ImportReport } from '../../common/api/import.ts'

/** The report once some of its files have been imported again. What is still open about the others stays in it. */
export function answeredReport(earlier: ImportReport, later: ImportReport): ImportReport {
  const again = new Set([...later.imported, ...later.skipped].map(({ file }) => file))
  const notAgain = <Entry extends { file: string }>(entries: Entry[]) =>
    entries.filter(({ file }) => !again.has(file))
  const withoutThose = <Group extends { files: string[] }>(groups: Group[]) =>
    groups
      .map((group) => ({ ...group, files: group.files.filter((file) => !again.has(file)) }))
      .filter(({ files }) => files.length > 0)
  return {
    ...later,
    request: earlier.request,
    imported: [...notAgain(earlier.imported), ...later.imported],
    skipped: [...notAgain(earlier.skipped), ...later.skipped],
    questions: [...withoutThose(earlier.questions), ...later.questions],
    tierLayouts: [...later.tierLayouts, ...withoutThose(earlier.tierLayouts)],
  }
}
