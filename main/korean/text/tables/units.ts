import { readings } from '../patterns.ts'

/** As written after a number, once ㎞ has become km and ㎡ has become m2. Case matters. */
export const UNITS = readings(`
  nm:나노미터 μm,um:마이크로미터 mm:밀리미터 cm,Cm,CM:센티미터 m:미터 km,Km,KM:킬로미터
  in,inch:인치 ft:피트 yd:야드 mi,mile:마일
  mm2:제곱밀리미터 cm2:제곱센티미터 m2:제곱미터 km2:제곱킬로미터 ha:헥타르
  mm3:세제곱밀리미터 cm3:세제곱센티미터 m3:세제곱미터 km3:세제곱킬로미터
  μl,μL:마이크로리터 ml,mL,ML:밀리리터 dl,dL:데시리터 l,L:리터 kl,kL:킬로리터 cc,CC:씨씨
  μg:마이크로그램 mg:밀리그램 g:그램 kg,Kg,KG:킬로그램 t:톤 oz:온스 lb,lbs:파운드
  ns:나노초 μs:마이크로초 ms:밀리초 s,sec:초 min:분 h,hr:시간
  Hz,hz:헤르츠 kHz,KHz,khz:킬로헤르츠 MHz,Mhz,mhz:메가헤르츠 GHz,Ghz,ghz:기가헤르츠 dB,db:데시벨
  mV:밀리볼트 V:볼트 kV:킬로볼트 mA:밀리암페어 mAh:밀리암페어시 kVA:킬로볼트암페어 Ω:옴 kΩ:킬로옴
  mW:밀리와트 W:와트 kW,KW,kw:킬로와트 MW:메가와트 GW:기가와트 Wh:와트시 kWh,KWh,kwh:킬로와트시 MWh:메가와트시
  cal:칼로리 kcal,Kcal:킬로칼로리 kJ:킬로줄 Pa:파스칼 hPa:헥토파스칼 kPa:킬로파스칼 MPa:메가파스칼
  mmHg:수은주밀리미터 mol:몰 ppm:피피엠 rpm:알피엠 mSv:밀리시버트 Bq:베크렐 hp:마력
  bit:비트 KB,kB,kb:킬로바이트 MB,mb:메가바이트 GB,gb:기가바이트 TB:테라바이트
  bps:비피에스 kbps,Kbps:킬로비피에스 Mbps:메가비피에스 Gbps:기가비피에스 px:픽셀 pt:포인트
  %:퍼센트 %p,%P:퍼센트포인트 ‰:퍼밀 °,°C,°c:도`)

/** A speed is said with its time first: 시속 60킬로미터. */
export const SPEEDS = readings('h,hr:시속 min:분속 s,sec:초속')

export const CURRENCIES = readings(`
  ₩,KRW:원 $,US$,USD:달러 €,EUR:유로 ¥,JPY:엔 £,GBP:파운드 CNY:위안 ₹:루피 ₽:루블 ¢:센트`)
