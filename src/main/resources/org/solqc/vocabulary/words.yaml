# Knows a header that names.yaml does not, by what its words mean. Every word of the header must be known here.
# Words may run together, as in Globalstrahlung, and are compared in lower case and without accents.
format_version: 1

# A variable is named by any of these sets of meanings, in any order; ? marks one that may be left out.
# "unit" means that the header must also state a unit of the variable.
variables:
  ghi:
    - global radiation? solar? shortwave? horizontal? down? in?
    - shortwave down radiation? solar? horizontal?
    - shortwave in radiation? solar?
    - shortwave radiation solar?
    - solar radiation? down? in? horizontal? shortwave?
    - radiation down? in? horizontal?
    - insolation unit
  dni: ['direct normal radiation? solar? shortwave?', 'dni radiation? solar?']
  dhi: ['diffuse radiation? solar? shortwave? horizontal? down? in?']
  gri:
    - shortwave up radiation? solar?
    - shortwave out radiation? solar?
    - reflected radiation? solar? shortwave? global? up? out?
  lwd: ['longwave down radiation?', 'longwave in radiation?']
  lwu: ['longwave up radiation?', 'longwave out radiation?']
  net_radiation: [net radiation, rnet]
  temp_air: ['temperature air? out?', 't air out?', 't a', 't out', 't unit']
  relative_humidity: ['humidity relative? air? out? rh?', 'rh air? out? relative?']
  wind_speed: ['wind speed?', 'u unit']
  pressure: ['pressure air?', 'p air', 'p unit']
  sunshine_duration: ['sunshine duration?', 'sun duration', 'sun unit', 'insolation duration? unit']
  poa_global: ['tilted global? radiation? solar?']
  temp_module: [temperature module, t module]
  temp_dew: ['dew temperature? t?']
  wind_direction: [wind direction]

meanings:
  global: [global, globale, globaal, glob, glo, glbl, ghi, gh, rg, rglob, gsr, cglo, atot]
  solar: [solar, sol, slr, solaire, solare, srad, sr, rs, rsol, solrad]
  radiation: [radiation, rad, radn, irad, exposure, strahlung, strahl, einstrahlung, radiacion, radiacao, rayonnement, radiazione,
    straling, stralning]
  shortwave: [shortwave, short, sw, swr, kurzwellige, kortgolvige]
  longwave: [longwave, long, lw, lwr, langwellige, infrared]
  down: [down, downward, downwards, downwelling, dn, dw, dwn, incoming, incident, inc]
  up: [up, upward, upwards, upwelling, uw, outgoing]
  in: [in]
  out: [out, outside, outdoor, exterior, ext, aussen]
  horizontal: [horizontal, horiz, hor]
  direct: [direct, beam, direkt, directa, direta]
  normal: [normal]
  dni: [dni, bni]
  diffuse: [diffuse, diffus, diff, dif, dhi, difusa, diffusa, himmel, himmels]
  reflected: [reflected, reflex, reflejada]
  net: [net, netto, neta, bilanz]
  rnet: [rnet, rn, netrad]
  tilted: [poa, gti, tilted]
  insolation: [insolation, insolacion, insolacao]
  temperature: [temperature, temp, temperatur, temperatura, temperatuur, tavg, tave, tmean, tmed, tmoy, tair, ta, tl]
  air: [air, ambient, amb, dry, luft, aire, ar, aria, atmospheric, atm, atmosferica, barometric, station, ambiente]
  humidity: [humidity, hum, humid, feuchte, feuchtigkeit, humedad, umidade, humidite, umidita]
  rh: [rh, havg]
  relative: [relative, rel, relativa]
  wind: [wind, wndsp, ws, wspd, wsp, wdsp, vw, viento, vento, vent]
  speed: [speed, spd, velocity, vel, geschwindigkeit, velocidad, velocidade, vitesse, velocita]
  direction: [direction, richtung, direccion, direcao]
  pressure: [pressure, press, pres, pa, druck, presion, pressao, pression, pressione]
  sunshine: [sunshine, sonnenschein, soleggiamento]
  sun: [sun, sonne]
  duration: [duration, dur, dauer, hours, duree]
  module: [module]
  dew: [dew, dewpoint]
  t: [t]
  a: [a]
  p: [p]
  u: [u, ff, wv]
  # No variable has this meaning. In brackets, it shows that the column is something else.
  other: [uv, uva, uvb, par, ppfd, soil, water, sea, ground, grass, indoor, inside, body, case, dome, logger, panel]

# One word with several meanings.
compounds:
  shortwave down: [swradatm, swdr, swd, rsds, ssrd, dsr, iswr, isr, fsd, kdown, sdn, sdown]
  shortwave up: [swur, swu, rsus, usr, oswr, rswr, osr, fsu, kup, sup]
  longwave down: [lwradatm, strd, lwdr, lwd, rlds, dlr, ilwr, fld, ldown, ldn, gegenstrahlung]
  longwave up: [lwur, lwu, rlus, ulr, olwr, flu, lup]

passed_over: [avg, ave, average, averaged, mean, mittel, media, medio, moyenne, tot, total, sum, summe, smp, sample,
  daily, hourly, monthly, irradiance, irradiation, irradians, irradiancia, irradiacion, irr, irrad, flux, density, wave,
  bulb, point, surface, sfc, hemispheric, hemisp, measured, obs, at, of, the, de, del, do, da, du, der, m,
  pyranometer, pyrheliometer, pyrgeometer, pyr, thpyra, sensor, deg]

# Regular expressions for Japanese, Chinese and Korean words, tried in this order.
translations:
  max: '最大|最高|最多|최대|최고|최다'
  min: '最小|最低|최소|최저'
  diffuse: '散乱|散射|산란'
  direct normal: '直達|直达|직달'
  global radiation: '(全天空?|水平面)?(日射量?|总辐射)|(전천|수평면)? ?일사량?'
  sunshine duration: '日照(時間|時數|时数)|일조(시간)?'
  dew temperature: '露点温度|露點溫度|이슬점온도'
  air temperature: '気温|氣溫|气温|기온'
  relative humidity: '(相対|相對|相对)?(湿度|溼度|濕度)|(상대)?습도'
  wind speed: '風速|风速|풍속'
  station pressure: '現地気圧|測站氣壓|本站气压|현지기압'
  mean: '平均|合計|평균|합계|の'

# Regular expressions for what a header or its description must not have, if the column is to be taken for a variable
# without being asked for.
contradictions:
  ghi: 'clear.?sky|top of|extraterr|tilted|inclined|plane.of.array|deg\w* tilt|^net |long.?wave'
  dni: '^(?!.*normal).*horizontal'
  wind_speed: 'component|gust|eastward|northward|zonal|meridional|friction'
  temp_air: 'potential|virtual|wet.?bulb|soil|skin|^(?!.*\b(air|ambient)\b).*(modul|panel|logger|dew|water|\b(body|case|dome|battery|internal|sea.surface)\b)'
  relative_humidity: 'specific|absolute'
  pressure: 'vapou?r|^(?!.*(above|not )).*(sea.?level|\b(msl|qnh|qff)\b)'

# The same, for what stands in brackets. There "ground" may mean a station rather than a satellite, or end a height.
contradictions_in_brackets:
  ghi: '^(?!.*(global|ghi|\+)).*(diffus|direct|beam|reflect|long.?wave|inclined|plane|top of|extraterr|\b(dhi|dni|uv[ab]?|par|net|up|upw\w+|out|outgoing)\b)'
  dni: 'horiz'
  temp_air: '^(?!.*above).*(dew|wet|soil|modul|panel|cell|water|\bsea\b|ground|grass|road|indoor|inside|\b(body|case|dome|skin|battery|internal)\b)'
  relative_humidity: 'indoor|inside|internal|soil|specific|absolute'
  pressure: '^(?!.*above).*(sea|\b(msl|slp|qnh|qff)\b|reduced|vapou?r)'

# The same, if it is to be proposed as ghi.
not_ghi: 'long|thermal|infra|(?<![a-z])(lw|net|uv|dif|dir|dni|dhi|toa|etr|pot|std|(ir|par|up|sd)(?![a-z]))|^h.sun|sun.?(h|alt|el)|height|elev|zenith|azim|angle|diffus|beam|reflect|upw|outgo|clear|extra|max|(?<![\d ])[ _]?min(?!ute)|peak|violet|photo|ppfd|illum|sunshine|power|albedo|flag|heat|evap'

# Regular expressions for parts of a header that are passed over: a place on a tower, a height, an interval, an instrument.
passed_over_parts:
  - '_[A-Z]{1,2}\d\w*?_[\d.]+_\d+'
  - '(?i)(?<![\d.])\d+(\.\d+)? ?(m|min|h)(?=avg|mean|[^a-z]|$)'
  - '(?i)(?<![a-z])(psp|nip|pir|(cm|cmp|chp|smp|shp|cgr|cnr|spn|li)-?\d+)(?![a-z])'

# A regular expression for a header whose temperature or humidity is an instrument's, and not the air's.
not_the_air: '(?i)pyr|(?<![a-z])(psp|nip|pir|(cm|cmp|chp|smp|shp|cgr|cnr|spn|li)-?\d)|(?<!\d)([2-9]\d|\d{3}) ?m(?![a-z])'

# Where a header states no unit, the usual size of its values may show one.
sizes:
  temp_air: {K: [180, 340], degF: [55, 130]}
  relative_humidity: {'1': [0.02, 1.05]}
  pressure: {Pa: [40000, 110000], kPa: [40, 110], inHg: [18, 32]}
