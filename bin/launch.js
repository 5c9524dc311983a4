import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)))

/** A fault in the set-up. Its message gives the remedy and is shown with no stack. */
export class SetupError extends Error {}

/** @param {() => void | Promise<void>} steps */
export async function launch(steps) {
  try {
    await steps()
  } catch (error) {
    if (!(error instanceof SetupError)) throw error
    console.error(`madi: ${error.message}`)
    process.exitCode = 1
  }
}

/**
 * A file of an installed package, wherever npm has put it. Unlike `require.resolve`, this remembers no
 * misses, so it may be asked again after an install.
 * @param {string} root
 * @param {string} path such as `node/bin/node`
 */
export function findInstalled(root, path) {
  const folders = createRequire(join(root, 'package.json')).resolve.paths(path) ?? []
  return folders.map((folder) => join(folder, path)).find(existsSync)
}

/**
 * The Node 24 that comes as the `node` package.
 * @param {string} root
 */
export function findBundledNode(root) {
  return findInstalled(root, `node/bin/node${process.platform === 'win32' ? '.exe' : ''}`)
}
