import { defineStore } from 'pinia'
import { ref } from 'vue'

export const useSearch = defineStore('search', () => {
  const isOpen = ref(false)
  const isSheetShown = ref(false)
  return { isOpen, isSheetShown }
})
