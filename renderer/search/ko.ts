export default {
  Search: '검색',
  'Close the search': '검색 닫기',
  'Sheet of hits': '검색 결과 모아 보기',
}
