import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'

function findRoot(folder: string): string {
  const found = existsSync(join(folder, 'package.json')) || dirname(folder) === folder
  return found ? folder : findRoot(dirname(folder))
}

// Searched for, since this code runs both from `main/` and bundled in `out/`.
const root = findRoot(import.meta.dirname)

/** A path inside the installed package, such as `resources/demo` or `out/renderer`. */
export function packagePath(...parts: string[]): string {
  return join(root, ...parts)
}
