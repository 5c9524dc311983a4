import { launch } from '../bin/launch.js'
import { relayMadi } from '../bin/relay.js'
import { installIfNeeded } from './install.js'

await launch(() => {
  installIfNeeded()
  // npm moves to the package's folder, but a project's path was typed where the user stood.
  process.chdir(process.env.INIT_CWD ?? '.')
  relayMadi(process.argv.slice(2))
})
