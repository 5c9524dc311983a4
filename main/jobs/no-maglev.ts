// On Node 24, V8's Maglev compiler now and then lets two objects from one literal share their fractional
// numbers, so that a recording had an Lx channel in one import and none in the next. The flag holds for every thread.
import { setFlagsFromString } from 'node:v8'

if (process.versions.v8.startsWith('13.')) setFlagsFromString('--no-maglev')
