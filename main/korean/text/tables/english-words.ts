import { readings } from '../patterns.ts'

/** Common English words and parts of addresses whose spelling misleads the rules. Case does not matter. */
export const ENGLISH_WORDS = readings(`
  the:더 of:오브 to:투 do:두 you:유 your:유어 we:위 he:히 she:쉬 me:미 be:비 is:이즈 are:아 was:워즈 have:해브
  this:디스 that:댓 they:데이 there:데어 what:왓 where:웨어 our:아워 all:올 on:온 off:오프 one:원 two:투 four:포
  eight:에이트 love:러브 live:라이브 give:기브 get:겟 come:컴 some:섬 good:굿 great:그레이트 new:뉴 news:뉴스
  now:나우 how:하우 hi:하이 hello:헬로 okay:오케이 world:월드 people:피플 friend:프렌드 girl:걸 woman:우먼
  money:머니 music:뮤직 movie:무비 video:비디오 radio:라디오 media:미디어 data:데이터 digital:디지털 mobile:모바일
  computer:컴퓨터 internet:인터넷 online:온라인 email:이메일 web:웹 app:앱 blog:블로그 user:유저 open:오픈
  office:오피스 service:서비스 system:시스템 design:디자인 business:비즈니스 coffee:커피 cafe:카페 hotel:호텔
  school:스쿨 house:하우스 power:파워 super:슈퍼 test:테스트 example:이그잼플 info:인포 admin:어드민 wifi:와이파이
  wi:와이 fi:파이 korea:코리아 korean:코리안 seoul:서울 america:아메리카 american:아메리칸 japan:재팬 china:차이나
  google:구글 youtube:유튜브 facebook:페이스북 windows:윈도우 microsoft:마이크로소프트 amazon:아마존 yahoo:야후
  samsung:삼성 hyundai:현대 kia:기아 naver:네이버 daum:다음 kakao:카카오 gmail:지메일 hanmail:한메일
  com:컴 org:오알지 edu:에듀 gov:거브 aids:에이즈 asean:아세안 covid:코비드 unesco:유네스코 unicef:유니세프
  vs:대 mr:미스터 mrs:미시즈 dr:닥터 etc:엣세트라`)
