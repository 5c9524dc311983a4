export default {
  Listen: '듣기',
  'Go to Listen': '듣기로 이동',
}
