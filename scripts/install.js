import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, SetupError, findBundledNode } from '../bin/launch.js'
import { npm } from './npm.js'

// On Node 20 npm warns of every package that wants Node 22, though they will all run on our own.
const QUIET = ['--loglevel=error', '--no-audit', '--no-fund']

/**
 * @param {string} lockFile
 * @returns {Record<string, {version?: string, optional?: boolean}>} by folder; none if the file is unreadable
 */
function lockedPackages(lockFile) {
  try {
    return JSON.parse(readFileSync(lockFile, 'utf8')).packages ?? {}
  } catch {
    return {}
  }
}

/**
 * Whether node_modules holds what the lock file asks for.
 * @param {string} root
 */
export function isInstalled(root) {
  // npm writes this record last, so an interrupted install has none.
  const installed = lockedPackages(join(root, 'node_modules', '.package-lock.json'))
  const wanted = Object.entries(lockedPackages(join(root, 'package-lock.json'))).filter(
    // Most optional packages are binaries for other platforms.
    ([folder, { optional }]) => folder !== '' && (!optional || folder in installed),
  )
  return (
    wanted.every(
      ([folder, { version }]) => installed[folder]?.version === version && existsSync(join(root, folder)),
    ) && findBundledNode(root) !== undefined
  )
}

export function installIfNeeded() {
  if (isInstalled(ROOT)) return
  console.error('Installing the packages that Madi needs…')
  // `npm ci` empties node_modules first, and Windows cannot delete the program that is running.
  const inUse = process.platform === 'win32' && process.execPath === findBundledNode(ROOT)
  const command = inUse ? ['install', '--no-save'] : ['ci']
  if (!npm([...command, '--include=dev', '--include=optional', ...QUIET], ['ignore', 2, 2])) {
    throw new SetupError('npm could not install the packages; its messages are above.')
  }
  if (!findBundledNode(ROOT)) {
    throw new SetupError('The "node" package needs its install script. Run "npm ci --ignore-scripts=false".')
  }
}
