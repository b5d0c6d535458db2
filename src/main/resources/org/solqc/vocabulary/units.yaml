# The units that solqc converts, and how files spell them. Case, spaces and punctuation do not matter in a spelling.
#
# A value in the quantity's first unit is (value - zero) * times / over. A summed unit is also divided by the seconds
# of its interval. A rare unit is read, but never proposed.
format_version: 1
quantities:
  irradiance:
    W/m2: {spellings: [wm, W/m2/s]}
    kW/m2: {times: 1000, spellings: [kW/m]}
    Wh/m2: {times: 3600, summed: true, spellings: [Whr/m2, Wh/m]}
    kWh/m2: {times: 3600000, summed: true, spellings: [kWhr/m2]}
    J/m2: {summed: true}
    J/cm2: {times: 10000, summed: true, spellings: [J/cm]}
    kJ/m2: {times: 1000, summed: true, spellings: [kJ/m]}
    MJ/m2: {times: 1000000, summed: true, spellings: [MJ/m]}
    langley: {times: 41840, summed: true, rare: true, spellings: [ly, langleys, cal/cm2]}
    Wh/m2/day: {over: 24, rare: true, spellings: [Wh/m2/d]}
    kWh/m2/day: {times: 1000, over: 24, rare: true, spellings: [kWh/m2/d, kWhr/m2/day]}
    J/cm2/day: {times: 10000, over: 86400, rare: true, spellings: [J/cm2/d]}
    kJ/m2/day: {times: 1000, over: 86400, rare: true, spellings: [kJ/m2/d]}
    MJ/m2/day: {times: 1000000, over: 86400, rare: true, spellings: [MJ/m2/d, MJ/day/m2, MJ/day]}
    langley/day: {times: 41840, over: 86400, rare: true, spellings: [ly/day, ly/d, cal/cm2/day]}
    MJ/m2/h: {times: 1000000, over: 3600, rare: true, spellings: [MJ/m2/hr, MJ/hr]}
    langley/min: {times: 41840, over: 60, rare: true, spellings: [ly/min, cal/cm2/min]}
  temperature:
    degC: {spellings: [C, celsius, deg celsius, oC, grad C]}
    K: {zero: 273.15, spellings: [kelvin, deg K]}
    degF: {zero: 32, times: 5, over: 9, spellings: [F, fahrenheit, deg fahrenheit]}
  humidity:
    '%': {spellings: [pct, percent, '%RH']}
    '1': {times: 100, rare: true, spellings: [fraction, 0-1]}
  speed:
    m/s: {spellings: [m/sec, m/second, mps]}
    km/h: {over: 3.6, spellings: [kph, km/hr, km/hour]}
    knots: {times: 1852, over: 3600, spellings: [kt, kts, kn, knot]}
    mph: {times: 0.44704, spellings: [mi/h, miles/hour]}
    km/day: {over: 86.4, rare: true, spellings: [km/d]}
  pressure:
    hPa: {spellings: [mbar, mb, millibar, millibars, mbars, hectopascal]}
    kPa: {times: 10, spellings: [kilopascal]}
    Pa: {times: 0.01, spellings: [pascal]}
    inHg: {times: 33.86389, rare: true, spellings: [inches Hg, inches of mercury]}
    mmHg: {times: 1.333224, rare: true, spellings: [torr]}
  duration:
    h: {spellings: [hr, hrs, hour, hours]}
    min: {over: 60, spellings: [minute, minutes]}
    s: {over: 3600, spellings: [sec, seconds]}
  length:
    mm: {spellings: [l/m2, kg/m2]}
    cm: {times: 10}
    m: {times: 1000}
    in: {times: 25.4, spellings: [inch, inches]}
  angle:
    deg: {spellings: [deg from N]}
    rad: {times: 180, over: 3.141592653589793}

# Those of the SI, where they differ from a quantity's first.
si: [K, '1', Pa, m, rad]

# Regular expressions for what is written out, and the symbols that they stand for, in this order.
words:
  'degrees?|°|º': deg
  '(kilo)(?=watt|joule|met)': k
  '(mega)(?=joule)': m
  'watts?': w
  'joules?': j
  'met(er|re)s?': m
  'sq(uare)?\W*m|m\W*sq(uared?)?\b|m ?\* ?m|qm': m2
  '\bper\b': /

# Units that a header may state and that solqc cannot convert. It asks about them.
foreign: '(?i)[mµμuk]?[vw]|mw|[km]?wh|[km]?j|m?a|(milli)?volts?|counts?|bft|beaufort|k?lu?x|fc|[µμu]?(mol|e)(\W.*|m.*)?|oktas?|atm|bar|psi|fps|ppm'
