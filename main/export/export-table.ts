import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { UserError } from '../../common/errors.ts'
import { naming } from '../files/explain.ts'
import { replaceFile } from '../files/staging.ts'
import { writeCsvTable, type CsvTable } from '../labels/csv-writer.ts'

/** No table of Madi's is larger, so such a file is not read to find out. */
const MOST_TABLE_BYTES = 256e6

function isReplaceable(file: string, { columns }: CsvTable): boolean {
  const stats = statSync(file)
  // To read an open database here would drop SQLite's locks on it.
  if (!/\.csv$/i.test(file) || !stats.isFile() || stats.size > MOST_TABLE_BYTES) return false
  return stats.size === 0 || readFileSync(file, 'utf8').startsWith(writeCsvTable({ columns, rows: [] }))
}

/** Writes a CSV file, and gives its whole path. It replaces only a table with the same columns. */
export function exportTable(path: string, table: CsvTable): string {
  const file = resolve(path)
  try {
    if (existsSync(file) && !isReplaceable(file, table))
      throw new UserError(`${file} is there already, and is not a table of this kind. Choose another name.`)
    mkdirSync(dirname(file), { recursive: true })
    replaceFile(file, (aside) => writeFileSync(aside, writeCsvTable(table)))
    return file
  } catch (error) {
    throw naming(file, error)
  }
}
