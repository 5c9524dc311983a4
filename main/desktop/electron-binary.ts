import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { UserError } from '../../common/errors.ts'
import { packagePath } from '../files/package-root.ts'

const DOWNLOAD_LIMIT_MS = 10 * 60_000

const electronFolder = () => packagePath('node_modules', 'electron')

/** Looks where the `electron` package would. Loading that package instead would start a download unasked. */
export function installedBinary(): string | undefined {
  const packageFolder = electronFolder()
  const pathFile = join(packageFolder, 'path.txt')
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron'
  const binary = join(process.env.ELECTRON_OVERRIDE_DIST_PATH || join(packageFolder, 'dist'), name)
  return existsSync(binary) ? binary : undefined
}

function download(): string | undefined {
  const installer = join(electronFolder(), 'install.js')
  if (!existsSync(installer)) throw new UserError('The electron package is not installed.')
  console.error('Downloading Electron…')
  spawnSync(process.execPath, [installer], { stdio: 'ignore', timeout: DOWNLOAD_LIMIT_MS })
  return installedBinary()
}

/** The path of Electron's binary, which is downloaded the first time. */
export function obtainElectron(): string {
  const binary = installedBinary() ?? download()
  if (!binary) throw new UserError('Electron could not be downloaded ("npx install-electron" shows why).')
  return binary
}
