import { createStudio } from './api/studio.ts'
import { startDesktop } from './desktop/app.ts'

startDesktop(createStudio, process.argv)
