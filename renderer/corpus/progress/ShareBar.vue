<script setup lang="ts">
export interface Share {
  name: string
  size: number
  /** A variable of `styles.css`. */
  colour: string
  show(): void
}

defineProps<{ shares: Share[] }>()
</script>

<template>
  <!-- For the eye and the mouse. The same figures stand beside it as buttons. -->
  <div class="shares" aria-hidden="true">
    <span
      v-for="{ name, size, colour, show } in shares.filter(({ size }) => size > 0)"
      :key="name"
      :title="name"
      :style="{ flexGrow: size * 1000, background: `var(--${colour})` }"
      @click="show"
    />
  </div>
</template>

<style scoped>
.shares {
  display: flex;
  gap: 1px;
  height: 10px;
  overflow: hidden;
  border-radius: 3px;
}
span {
  min-width: 2px;
  cursor: pointer;
}
</style>
