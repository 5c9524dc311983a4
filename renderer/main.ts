import { createPinia } from 'pinia'
import { createApp } from 'vue'
// First, so that the table is filled after its parts even where one of them imports it.
import './app/commands.ts'
import App from './app/App.vue'
import { useNotices } from './app/notices.ts'
import { followAppearance } from './settings/appearance.ts'
import './styles.css'

followAppearance()
const app = createApp(App).use(createPinia())

// Whatever an action throws reaches the user here, so no action has to catch for itself.
app.config.errorHandler = (error) => useNotices().fail(error)
window.addEventListener('unhandledrejection', (event) => {
  event.preventDefault()
  useNotices().fail(event.reason)
})

// Canvases do not redraw when a font arrives.
await document.fonts.load('13px Pretendard').catch(() => undefined)
app.mount('#app')
