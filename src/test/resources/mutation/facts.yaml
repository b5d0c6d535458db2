# Made-up facts for the rules. Each lies within a tenth of the limit that it is named after, and was found by a
# random search, so it need not be physically likely. answers.txt has what the rules make of it.
calibration_step.min_days: {fact: RatioSpan, stepMinutes: 1, days: 10, length: 9.12, previous: true, turnToNorth: 97.7}
clipping.min_rows: {fact: Ceiling, value: 29000, rows: 10, sunChange: 9.07, variable: ghi, days: 12}
clipping.min_sun_change: {fact: Ceiling, value: 29000, rows: 201, sunChange: 0.0316, variable: ghi}
clipping.min_watts: {fact: Ceiling, value: 220, rows: 199, sunChange: 0.442, variable: ghi, days: 5000}
clock.certainty: {fact: ClockSpan, days: 1313, minutes: 240, previous: false, stepMinutes: 10, minutesPerDay: 18.6, length: 3.76, slopeMisfit: 0.0551, uncertainty: 58.8, zoneMinutes: 1.93, longitude: 95.9, labelShare: 1}
clock.harmful_minutes: {fact: ClockSpan, days: 1313, minutes: 20.7, previous: true, stepMinutes: 1, minutesPerDay: 11.3, length: 0.934, uncertainty: 0.748, zoneMinutes: -4.04, longitude: -0.115, labelShare: 1}
clock_drift.max_misfit: {fact: ClockSpan, days: 1313, minutes: 20.7, previous: true, stepMinutes: 1, minutesPerDay: 11.3, length: 10.6, slopeMisfit: 0.968, uncertainty: 259}
clock_drift.min_days: {fact: ClockSpan, days: 10, minutesPerDay: 0.436, length: 139, slopeMisfit: 0.781}
clock_drift.min_minutes: {fact: ClockSpan, days: 141, minutesPerDay: -119, length: 0.181, slopeMisfit: 0.0175, minutes: 682, stepMinutes: 1440, uncertainty: 239, previous: false}
clock_offset.max_minutes: {fact: ClockSpan, days: 30, minutesPerDay: 1060, length: 108, slopeMisfit: 1.86, minutes: -547, stepMinutes: 60, uncertainty: 23.6, previous: true, zoneMinutes: -857, longitude: 0.934, labelShare: 1}
clock_offset.min_share_of_step: {fact: ClockSpan, days: 7, minutes: 20.7, previous: true, stepMinutes: 60, uncertainty: 0.748, zoneMinutes: -4.04, longitude: -0.115, labelShare: 1}
clock_offset.zone_from_longitude: {fact: ClockSpan, days: 1313, minutes: -1200, previous: true, stepMinutes: 60, minutesPerDay: 18.6, length: 1.22, slopeMisfit: 783, uncertainty: 0.00342, zoneMinutes: -12.4, longitude: 1.91, labelShare: 1}
closure_bias.max_clock_error: {fact: StationDay, beamFromGlobal: 191, mean ghi: 98.6, toaMean: 72.5, clockError: 7.84, misfit ghi dni dhi: 7.52, brightMinutes: 1600, levelMisfit: 250, misfit dhi dni ghi: 0.00304, misfit dni ghi dhi: 1.28, misfit ghi dhi dni: 0.136, mean dni: -1.32, mean gri: 0.0431, mean lwd: 0.0202, mean lwu: 797, beamFromDirect: 306, mean dhi: 374, closure 0.0 90.0: 0.672, closure 70.0 90.0: 0.359, stepMinutes: 1}
closure_bias.min_dhi: {fact: StationDay, beamFromGlobal: 0.968, mean ghi: 20.2, toaMean: 93.2, clockError: 2.65, brightMinutes: 1330, beamFromDirect: 5.58, mean dhi: 8.16, mean dni: 0.222, mean gri: 29.1, mean lwd: -26.2, mean lwu: 797, misfit ghi dni dhi: 8.3, beamlessMinutes: 160, levelMisfit: 1.86, misfit dhi dni ghi: 20.6, misfit dni ghi dhi: 23.6, misfit ghi dhi dni: 26.9, closure 0.0 90.0: 1.5, closure 70.0 90.0: 0.443, stepMinutes: 1}
dead_sensor.beam_range: {fact: SensorDay, variable: dni, stepMinutes: 10, minutes: 890, max: 0.00393, min: -0.0778, mean: 0.109, toaMax: 676}
dead_sensor.longwave_to: {fact: SensorDay, variable: lwu, stepMinutes: 1, minutes: 890, max: 57400, min: 828, mean: 730}
dead_sensor.min_minutes: {fact: SensorDay, variable: pressure, stepMinutes: 1, minutes: 772, max: 0.00249, min: -0.0778, mean: 0.232}
dead_sensor.never_dark: {fact: SensorDay, variable: ghi, stepMinutes: 60, minutes: 890, max: 42900, min: 105, mean: 36.2, toaMean: 197, toaMax: 210, clockError: 646, nightMean: -0.146, followsSun: 0.181}
dead_sensor.shortwave_range: {fact: StationDay, beamFromGlobal: 176, mean ghi: 20.2, toaMean: 25.5, clockError: 1390, brightMinutes: 1250, beamFromDirect: 7.46, mean dhi: 8.07, mean dni: 0.222, mean gri: 1300, mean lwd: 0.027, mean lwu: 797, beamsAgree: 1}
dead_sensor.toa_swing: {fact: SensorDay, variable: ghi, stepMinutes: 10, minutes: 890, max: 96, min: 341, mean: -0.00564, toaMax: 991, clockError: 1.24, toaMean: 748, followsSun: 0.00448, nightMean: 5.75}
departure.gross_loss: {fact: Departure, againstReference: false, oppositeMinutes: 11.9, dayShare: 1, overcastRatio: 0.553, beam: 1.62, expected: 44.2, ratio: 0.591, coldest: -1560, dampest: 0.662, agreedAfter: 0.356, agreedBefore: 305, overcastAround: 0.128}
departure.hazy_diffuse: {fact: Departure, againstReference: false, oppositeMinutes: 11.9, dayShare: 1, overcastRatio: 1.55, beam: 1070, expected: 1.21, ratio: 0.227, coldest: -1560, implied dhi 0.1: 1.73, measured dni 0.25: 1.58, measured dhi 0.5: 1.86, dampest: 66.4, agreedAfter: 0.317, agreedBefore: 48.1, overcastAround: 0.317, sinceSunrise: 0.254}
departure.low_diffuse: {fact: Departure, againstReference: false, oppositeMinutes: 0.401, ratio: 2.8, dayShare: 1, coldest: 2.4, dampest: 0.0149, agreedAfter: 0.0164, agreedBefore: 30.1, beam: 1.68, expected: 0.00274, measured dhi 0.25: 1.48, measured dhi 0.5: 0.78, implied dni 0.5: 1.18, measured dni 0.25: 0.872, overcastRatio: 0.343}
departure.most_beam: {fact: Departure, againstReference: false, oppositeMinutes: 1.04, dayShare: 1, overcastRatio: 0.965, beam: 256, expected: 88.9, ratio: 1.66, coldest: 48.9, dampest: 0.0184, agreedAfter: 0.0361, agreedBefore: 1930, measured dhi 0.25: 0.0379, implied dhi 0.25: 0.322, implied dhi 0.5: 0.594, measured dhi 0.5: 1.89, implied dni 0.5: 1.29, measured dni 0.25: 0.175}
departure.most_leak: {fact: Departure, againstReference: false, oppositeMinutes: 3.04, dayShare: 1, overcastRatio: 0.934, beam: 0.0382, expected: 0.0501, ratio: 0.0444, coldest: 3.4, scatter: 1960, dampest: 11.7, agreedAfter: 0.0539, agreedBefore: 0.0125, minutes: 1.36, stepMinutes: 10, implied dhi 0.1: 1.56, measured dni 0.25: 1.73, measured dhi 0.5: 0.616, overcastAround: 1.08, measured dni 0.75: 0.0476}
dew_or_frost.dry_minutes: {fact: Departure, againstReference: true, oppositeMinutes: 1.43, ratio: 2.9, coldest: 0.0372, dampest: 185, agreedAfter: 32.5, agreedBefore: 0.0892, minutes: 111, stepMinutes: 1, recurringRatio: 1.99, hasAllThree: false, variable: dni, scatter: 0.00317, sinceSunrise: 99.9}
dew_or_frost.frost_below: {fact: Departure, againstReference: false, oppositeMinutes: 0.0831, dayShare: 1, overcastRatio: 0.859, beam: 3530, expected: 10, ratio: 1.24, coldest: 1.03, dampest: 0.453, agreedAfter: 0.111, agreedBefore: 0.554, minutes: 81.6, stepMinutes: 1, recurringRatio: 0.364, measured dhi 0.25: 1.41, measured dhi 0.5: 0.424}
dew_or_frost.latest_start: {fact: Departure, againstReference: false, oppositeMinutes: 0.168, dayShare: 1, overcastRatio: 1.37, beam: 0.804, expected: 0.45, ratio: 0.482, implied dhi 0.1: 0.909, measured dni 0.25: 0.772, coldest: 1.17, dampest: 158, agreedAfter: 95.8, sinceSunrise: 186, minutes: 94.1, agreedBefore: 0.00482, stepMinutes: 10, recurringRatio: 0.59, overcastAround: 0.112}
dew_or_frost.max_scatter: {fact: Departure, againstReference: true, oppositeMinutes: 0.0374, ratio: 1.33, coldest: 0.00403, agreedAfter: 37, sinceSunrise: 0.276, minutes: 224, agreedBefore: 0.0048, stepMinutes: 10, recurringRatio: 1.58, scatter: 0.0402, variable: lwd}
dew_or_frost.sun_before: {fact: Departure, againstReference: false, oppositeMinutes: 0.0561, ratio: 1.06, dayShare: 0.523, coldest: -0.0805, dampest: 0.0916, agreedAfter: 0.0164, agreedBefore: 30.8, overcastAround: 0.545, beam: 12.8, expected: 731, measured dhi 0.25: 0.435, measured dhi 0.5: 0.349, minutes: 66.8, stepMinutes: 10, recurringRatio: 1.42}
diagnosis.follows_sun: {fact: SensorDay, variable: ghi, stepMinutes: 1, minutes: 1.34, max: 0.00249, min: -0.0778, mean: 186, toaMean: 197, toaMax: 226, clockError: 1.97, nightMean: 1460, followsSun: 0.525}
diagnosis.max_clock_error: {fact: SensorDay, variable: ghi, stepMinutes: 1, toaMean: 0.695, toaMax: 159, clockError: 26.5, max: 0.0471, min: -1.58, minutes: 0.0663, nightMean: 120}
diagnosis.min_toa: {fact: SensorDay, variable: ghi, stepMinutes: 1, minutes: 1.34, max: 0.00249, min: 0.127, mean: 260, toaMean: 197, toaMax: 209, clockError: 1.97, nightMean: -388, followsSun: 1}
diagnosis.most_alike: {fact: Spell, symptom: snow, variables: lwu}
diagnosis.sunny_clearness: {fact: StationDay, beamFromGlobal: 176, mean ghi: 20.2, toaMean: 44.4, clockError: 2.65, brightMinutes: 1600, beamFromDirect: 3.56, mean dhi: 9.11, mean gri: 219, mean lwd: -26.2, mean lwu: 797, beamsAgree: 1, misfit ghi dni dhi: 0.986, beamlessMinutes: 160, levelMisfit: 28.5, misfit ghi dhi dni: 26.9}
diagnosis.sunny_diffuse: {fact: StationDay, beamFromGlobal: 215, mean ghi: 4.68, toaMean: 72.5, clockError: 1.84, misfit ghi dni dhi: 0.152, brightMinutes: 1600, beamFromDirect: 0.157, mean dhi: 3.11, levelMisfit: 323, misfit dhi dni ghi: 0.00304, misfit ghi dhi dni: 17.2, mean lwd: 0.0202, mean lwu: 797, beamsAgree: 1}
direct_horizontal.min_diffuse: {fact: StationDay, beamFromGlobal: 768, clockError: 0.234, misfit ghi dni dhi: 140, brightMinutes: 27.4, beamFromDirect: 705, mean dhi: 129, levelMisfit: 0.0306, toaMean: 3370, mean dni: 33.9, mean gri: 1.27, mean ghi: 0.0151, mean lwd: 0.828, mean lwu: 0.0107, beamsAgree: 0.861, closure 0.0 90.0: 0.606, closure 70.0 90.0: 0.0392, stepMinutes: 60, misfit dhi dni ghi: 2.18, misfit dni ghi dhi: 8.14, misfit ghi dhi dni: 0.0142}
direct_horizontal.misfit_above: {fact: StationDay, beamFromGlobal: 0.996, clockError: 0.256, misfit ghi dni dhi: 24.6, brightMinutes: 6.22, beamFromDirect: 705, mean dhi: 175, closure 0.0 90.0: 0.216, levelMisfit: 0.101, mean dni: 0.0043, mean gri: 1.27, mean ghi: 0.011, mean lwd: 0.828, mean lwu: 0.0177, misfit dhi dni ghi: 0.508, misfit dni ghi dhi: 0.0184, misfit ghi dhi dni: 0.0319}
direct_horizontal.misfit_below: {fact: StationDay, clockError: 8.94, misfit ghi dni dhi: 1.58, levelMisfit: 0.0427, misfit dni ghi dhi: 15.7, misfit ghi dhi dni: 0.00597, mean dni: -1.79}
drift.min_days: {fact: RatioSpan, stepMinutes: 1440, days: 188, length: 97.3, previous: true, overcastChange: 0.961, sunshineChange: 0.621, againstReference: false}
drift.min_share: {fact: RatioSpan, stepMinutes: 1440, days: 188, length: 97.3, previous: true, overcastChange: 0.961, sunshineChange: 0.987, againstReference: false}
drift.wander: {fact: RatioSpan, stepMinutes: 60, days: 433, length: 188, previous: true, overcastChange: 0.121, sunshineChange: 0.409, againstReference: true, variable: lwu, scatter: 1.04}
dropout.darkest_sky: {fact: DarkRun, clockError: 11.3, toaMax: 1390, resolution: 22.8, value: 2.41, edge: 819, stepMinutes: 1, minutes: 60.5, together: dni, variable: temp_air}
dropout.hourly_sudden_from: {fact: DarkRun, clockError: 0.0628, toaMax: 83.3, resolution: 0.143, value: -802, edge: 161, stepMinutes: 60, minutes: 1.25, together: dni, variable: dni}
dropout.max_share_of_toa: {fact: DarkRun, clockError: 12.4, toaMax: 211, resolution: 0.0139, value: 1.08, edge: 1600, stepMinutes: 60, minutes: 17.3, together: dhi, variable: dni}
dropout.min_minutes: {fact: Spell, symptom: dark, variables: temp_air, minutes: 16.1}
dropout.min_toa: {fact: DarkRun, clockError: 0.00767, toaMax: 61.8, resolution: 0.00349, value: 0.026, edge: 10000, stepMinutes: 60, minutes: 0.00542, together: relative_humidity, variable: lwd}
dropout.sudden_from: {fact: DarkRun, clockError: 0.0332, toaMax: 649, resolution: 0.00456, value: 0.017, edge: 26.4, stepMinutes: 1, minutes: 70.3, together: dhi, variable: lwd}
dropout.toa_per_minute: {fact: DarkRun, clockError: 1.96, toaMax: 81.4, resolution: 0.00895, value: 0.00416, edge: 58.2, stepMinutes: 10, variable: dhi}
frozen.abrupt_minutes: {fact: Repeat, variable: ghi, value: 416, minutes: 45.9, resolution: 0.585, clockError: 32.7, sunChange: 1.63, jump: 30.6, rows: 51, together: ghi}
frozen.abrupt_resolutions: {fact: Repeat, variable: ghi, value: 1200, resolution: 14.2, minutes: 67.4, rows: 12, clockError: 20.1, sunChange: 0.215, jump: 57.7, together: ghi}
frozen.calm_to: {fact: Repeat, variable: wind_speed, value: 0.622, resolution: 11.7, minutes: 772, rows: 808, jump: 946, together: relative_humidity}
frozen.ghi_rest_minutes: {fact: Repeat, variable: ghi, value: 1320, resolution: 21.4, minutes: 84.4, rows: 657, together: ghi, clockError: 11, sunChange: 0.0997, jump: 1.14}
frozen.ghi_sun_change: {fact: Repeat, variable: ghi, value: 145, minutes: 37.1, resolution: 0.399, clockError: 2.28, sunChange: 8.39, rows: 58}
frozen.humidity_hours: {fact: Repeat, variable: relative_humidity, value: 0.74, resolution: 0.159, minutes: 621, rows: 840, jump: 0.331, together: relative_humidity}
frozen.jump_minutes: {fact: Repeat, variable: wind_speed, value: 19.9, resolution: 0.102, minutes: 64.3, rows: 20, jump: 21.8, together: wind_speed}
frozen.jump_resolutions: {fact: Repeat, variable: temp_air, value: -3990, resolution: 54.4, minutes: 10800, rows: 315, jump: 819, together: temp_air}
frozen.min_watts: {fact: Repeat, variable: lwd, value: -20.7, resolution: 13.4, minutes: 9030, rows: 681, jump: 909, together: lwd}
frozen.radiation_hours: {fact: Repeat, variable: lwu, value: 1320, resolution: 21.4, minutes: 1690, rows: 657}
frozen.rest_resolutions: {fact: Repeat, variable: ghi, value: 1320, resolution: 24.4, minutes: 1690, rows: 657, together: ghi, clockError: 1.1, sunChange: 19.8, jump: 1.14}
frozen.temperature_hours: {fact: Repeat, variable: temp_air, resolution: 0.215, minutes: 446, rows: 1901}
frozen.thaw_hours: {fact: Repeat, variable: temp_air, value: 0.0389, resolution: 0.0944, minutes: 1130, rows: 595}
frozen.thaw_within: {fact: Repeat, variable: temp_air, value: 1.02, resolution: 1.11, minutes: 1780, rows: 346, jump: 2.44, together: temp_air}
frozen.whole_numbers_from: {fact: Repeat, variable: temp_air, value: 841, resolution: 0.0134, minutes: 415, rows: 48, jump: -1.12, together: temp_air}
frozen.wind_hours: {fact: Repeat, variable: wind_speed, value: 13.7, resolution: 3.2, minutes: 736, rows: 746}
interpolated.max_clock_error: {fact: StraightLine, rise: -3.02, clockError: 10.1, resolution: 6.33, variable: dni, rows: 111, misfit: 0.663, clearBend: 972, value: 321}
interpolated.max_misfit: {fact: StraightLine, rise: -169, clockError: 1.6, resolution: 0.367, variable: relative_humidity, rows: 461, misfit: 0.358, clearBend: 50, value: 606, together: relative_humidity}
interpolated.min_bend: {fact: StraightLine, rise: 15.4, clockError: 0.444, resolution: 0.546, variable: lwu, rows: 13, misfit: 0.00479, clearBend: 4.77, value: -1960, together: lwu}
interpolated.min_rise: {fact: StraightLine, rise: 2.13, clockError: 1.5, resolution: 10.9, variable: lwd, rows: 461, misfit: 0.892, clearBend: 752, value: 892, together: pressure}
logger.max_chance: {fact: Copy, variable: ghi, minutes: 454, chance: 1.08E-7}
night_offset.absent_below: {fact: SensorDay, variable: ghi, stepMinutes: 1, minutes: 1.34, max: 0.00249, min: 0.127, mean: 0.0792, toaMean: 152, toaMax: 209, clockError: 3.92, nightMean: 0.528, followsSun: 1}
night_offset.usual_to: {fact: Spell, symptom: night offset, median: 3.25, days: 7, variables: lwu}
shade_ball_off.min_beam: {fact: Departure, againstReference: false, oppositeMinutes: 0.043, dayShare: 0.0257, overcastAround: 0.906, beam: 156, expected: 755, ratio: 0.903, overcastRatio: 1.82, implied dhi 0.1: 1.36, measured dni 0.25: 1.75, measured dhi 0.5: 0.44, coldest: 949, dampest: 0.119, agreedAfter: 227, sinceSunrise: 588, agreedBefore: 17.9, minutes: 0.24, stepMinutes: 60, measured dni 0.75: 1.49}
shade_ball_off.min_leak: {fact: Departure, againstReference: false, oppositeMinutes: 0.043, dayShare: 0.0257, overcastAround: 0.906, beam: 704, expected: 755, ratio: 0.903, overcastRatio: 1.82, implied dhi 0.1: 1.36, measured dni 0.25: 1.75, measured dhi 0.5: 0.309, coldest: 949, dampest: 0.144, agreedAfter: 227, sinceSunrise: 588, agreedBefore: 17.9, minutes: 2.52, stepMinutes: 60, measured dni 0.75: 1.92}
shade_ball_off.since_sunrise: {fact: Departure, againstReference: false, oppositeMinutes: 0.0831, dayShare: 1, overcastRatio: 0.859, beam: 3530, expected: 838, ratio: 0.33, coldest: -1560, implied dhi 0.1: 1.6, measured dni 0.25: 0.541, dampest: 0.453, agreedAfter: 1.21, agreedBefore: 0.401, minutes: 0.364, stepMinutes: 1, sinceSunrise: 95, overcastAround: 1.01, measured dni 0.75: 0.0365}
shade_ball_off.sunny_beam: {fact: Departure, againstReference: false, oppositeMinutes: 1.3, ratio: 0.907, dayShare: 0.926, coldest: -1.31, dampest: 185, agreedAfter: 0.0164, agreedBefore: 3.49, minutes: 981, stepMinutes: 10, beam: 0.0645, expected: 0.828, recurringRatio: 0.362, overcastRatio: 0.509, overcastAround: 1.1, measured dni 0.75: 0.58}
shade_ball_off.sure_leak: {fact: Departure, againstReference: false, oppositeMinutes: 0.0706, dayShare: 0.00997, overcastAround: 0.982, beam: 25.1, expected: 131, ratio: 0.895, overcastRatio: 1.51, implied dhi 0.1: 0.518, measured dni 0.25: 0.532, coldest: -0.0103, dampest: 26, agreedAfter: 53.4, sinceSunrise: 27.4, agreedBefore: 80.9, minutes: 2.17, measured dni 0.75: 4.28}
shade_ball_off.whole_within: {fact: Departure, oppositeMinutes: 11.9, beam: 0.979, expected: 1.16, ratio: 0.227, coldest: -1560, implied dhi 0.1: 1.73, agreedAfter: 38.7, sinceSunrise: 1.19, minutes: 66, agreedBefore: 1.31, stepMinutes: 10, recurringRatio: 1.29}
shading.max_chance: {fact: Shadow, chance: 1.01E-8, days: 5, variables: ghi}
shading.min_days: {fact: Shadow, chance: 4.17E-9, days: 4, azimuth: 4.78, variables: dni, width: 1.63, elevation: 32.5}
snow.max_scatter: {fact: Departure, againstReference: true, hasAllThree: false, oppositeMinutes: 3.26, ratio: 0.0549, variable: lwu, dayShare: 1, coldest: -6.96, scatter: 0.121, dampest: 2.93, agreedAfter: 1.88, agreedBefore: 1.23, minutes: 0.018, stepMinutes: 10}
swapped_columns.excess: {fact: StationDay, beamFromGlobal: 41.7, clockError: 1700, brightMinutes: 58.4, mean dni: 0.234, mean gri: 0.0336, mean ghi: 0.0042, mean lwd: -25, mean lwu: 0.0243}
swapped_columns.min_days: {fact: Spell, symptom: reversed, days: 3, variables: dhi}
swapped_columns.misfit_above: {fact: StationDay, beamFromGlobal: 191, mean ghi: 98.6, toaMean: 72.5, clockError: 1.02, misfit ghi dni dhi: 0.152, brightMinutes: 1600, beamFromDirect: 0.029, mean dhi: 3.11, levelMisfit: 250, misfit dhi dni ghi: 0.00304, misfit dni ghi dhi: 1.28, misfit ghi dhi dni: 17.2, mean dni: 0.181, mean gri: 0.0431, mean lwd: 0.0202, mean lwu: 797}
swapped_columns.misfit_below: {fact: StationDay, beamFromGlobal: 0.571, mean ghi: 12.5, toaMean: 72.5, clockError: 1.15, misfit ghi dni dhi: 5.91, brightMinutes: 1600, beamFromDirect: 7.46, mean dhi: -27.6, levelMisfit: 7.5, misfit dhi dni ghi: 32.6, misfit dni ghi dhi: 0.0991, misfit ghi dhi dni: 0.0543, mean dni: 0.222, mean gri: 219, mean lwd: 1.58, mean lwu: 797, beamlessMinutes: 0.171}
tilt.certainty: {fact: Lean, days: 289, stepMinutes: 60, scatter: 0.0358, east: 6.71, uncertainty: 1.65, clockDegrees: 0.0298}
tilt.clock_margin: {fact: Lean, days: 8, stepMinutes: 60, scatter: 0.0755, east: 2.39, uncertainty: 0.461, clockDegrees: 1.68}
tilt.degrees_per_scatter: {fact: Lean, days: 183, stepMinutes: 10, scatter: 1.07, east: 0.256, north: 67.1}
tilt.hourly_min_degrees: {fact: Lean, days: 885, stepMinutes: 60, scatter: 0.0295, east: -1.64, uncertainty: 0.112, clockDegrees: 0.191}
tilt.min_days: {fact: Lean, days: 6, stepMinutes: 1, scatter: 5.8, east: 1580, uncertainty: 348, north: 5.46, clockDegrees: 362}
tilt.min_degrees: {fact: RatioSpan, stepMinutes: 1, length: 5310, days: 103, previous: true, overcastChange: 0.98, sunshineChange: 0.463, againstReference: true, variable: lwu, scatter: 0.00642, turnToNorth: 1.59}
tilt.north_margin: {fact: RatioSpan, stepMinutes: 1, length: 5310, days: 103, previous: true, overcastChange: 0.98, sunshineChange: 0.463, againstReference: true, variable: lwu, scatter: 0.00642, turnToNorth: 1.59}
too_bright.min_minutes: {fact: SensorDay, variable: ghi, stepMinutes: 60, minutes: 644, max: 0.00249, min: -0.0778, mean: 625, toaMean: 197, toaMax: 157, clockError: 16.7, nightMean: 1.68, followsSun: 1}
too_bright.offset: {fact: SensorDay, variable: ghi, stepMinutes: 10, minutes: 674, max: 0.00249, mean: 188, toaMean: 197, toaMax: 226, clockError: 1.97, nightMean: 1380, followsSun: 1}
wrong_unit.beam_factor: {fact: StationDay, beamFromGlobal: 304, mean ghi: 2.7, toaMean: 72.5, clockError: 1.03, misfit ghi dni dhi: 0.477, brightMinutes: 0.378, beamFromDirect: 116, mean dhi: -1.17, levelMisfit: 323, misfit dhi dni ghi: 62, misfit dni ghi dhi: 0.159, misfit ghi dhi dni: 8.24, mean dni: 0.181, mean gri: 0.0431, mean lwd: 0.0132, mean lwu: 797, beamsAgree: 1}
wrong_unit.dim_days: {fact: Spell, symptom: small, highest: 167, days: 27, variables: pressure}
wrong_unit.dim_peak: {fact: SensorDay, variable: ghi, max: 326, min: -180, stepMinutes: 60, minutes: 0.456, toaMean: 77000, toaMax: 818, followsSun: 1, clockError: 193}
wrong_unit.fahrenheit_from: {fact: SensorDay, variable: temp_air, max: 45, min: -0.0264, stepMinutes: 60, mean: 48}
wrong_unit.fahrenheit_to: {fact: SensorDay, variable: temp_air, stepMinutes: 60, minutes: 890, max: 0.00343, min: -0.0778, mean: 122}
wrong_unit.fraction_to: {fact: SensorDay, variable: relative_humidity, stepMinutes: 60, minutes: 1070, max: 1.15, min: 0.0558}
wrong_unit.kelvin_from: {fact: SensorDay, variable: temp_air, max: 0.122, min: -0.0264, stepMinutes: 60, minutes: 0.971, mean: 192}
wrong_unit.kelvin_to: {fact: SensorDay, variable: temp_air, max: 0.122, min: -180, stepMinutes: 60, minutes: 0.971, mean: 353}
wrong_unit.least_diffuse_peak: {fact: Spell, symptom: small, highest: 0.0372, days: 161, variables: dhi}
wrong_unit.pressure_from: {fact: SensorDay, variable: pressure, stepMinutes: 1, mean: 46}
wrong_unit.pressure_to: {fact: SensorDay, variable: pressure, stepMinutes: 60, minutes: 173, mean: 121}
wrong_unit.tiny_peak: {fact: Spell, symptom: small, highest: 0.0108, stepMinutes: 60, variables: wind_speed}
wrong_unit.whole_day_minutes: {fact: SensorDay, variable: ghi, stepMinutes: 1, minutes: 1260, max: 0.00249, min: -0.0778, toaMean: 617, toaMax: 226, clockError: 712, followsSun: 1, nightMean: 1280, mean: 1640}

# These were worked out from the rules. A list is several facts at once.
clock_offset.explained_within: {fact: ClockSpan, days: 30, minutes: 66.4, stepMinutes: 1, uncertainty: 1, zoneMinutes: 0, longitude: 0, labelShare: 0}
clock_offset.explained_within_step: {fact: ClockSpan, days: 30, minutes: 132.3, stepMinutes: 60, uncertainty: 1, zoneMinutes: 0, longitude: 0, labelShare: 0}
clock_jump.daylight_saving_within:
  - {fact: ClockSpan, days: 30, minutes: 0, uncertainty: 1}
  - {fact: ClockSpan, days: 30, minutes: 76, jump: 76, uncertainty: 1}
dead_sensor.night_share: {fact: SensorDay, variable: ghi, minutes: 1440, toaMax: 1000, toaMean: 400, min: 0.21, max: 1, mean: 0.5, followsSun: 0.9, clockError: 0}
closure_bias.zenith_difference: {fact: Spell, symptom: closure, days: 10, closure 70.0 90.0: 1.042, closure 0.0 70.0: 1, closure 0.0 90.0: 1.01}
frozen.humidity_resolution: {fact: Repeat, variable: relative_humidity, together: relative_humidity, value: 50, resolution: 1, minutes: 1070, rows: 1070}
interpolated.diffuse_min_bend: {fact: StraightLine, variable: dhi, together: dhi, value: 200, rise: 30, clockError: 0, resolution: 1, rows: 60, misfit: 0.1, clearBend: 16}
interpolated.short_resolution: {fact: StraightLine, variable: ghi, together: ghi, value: 600, rise: 30, clockError: 0, resolution: 1, rows: 8, misfit: 0.037, clearBend: 50}
shading.frozen_minutes:
  - {fact: Shadow, variables: ghi, chance: 1e-12, days: 4, azimuth: 120}
  - {fact: Spell, symptom: frozen, variables: ghi, minutes: 1000}
shade_ball_off.min_minutes:
  - {fact: Spell, symptom: leak, minutes: 160, median: 0.9, covers: true}
  - {fact: Spell, symptom: sunny leak, minutes: 160}
odd_one_out.gross_share: {fact: Spell, symptom: odd, variables: dni, cause: soiling, median: 0.69}
calibration_step.min_share:
  - {fact: RatioSpan, days: 40, length: 40, sunshineChange: 1, overcastChange: 1}
  - {fact: RatioSpan, days: 40, length: 40, sunshineChange: 1, overcastChange: 1, sunshineJump: 0.968, overcastJump: 0.968}
calibration_step.wander:
  - {fact: RatioSpan, variable: ghi, againstReference: true, days: 40, length: 40, sunshineChange: 1}
  - {fact: RatioSpan, variable: ghi, againstReference: true, days: 40, length: 40, sunshineChange: 1, sunshineJump: 0.933, scatter: 0.2}
soiling.min_loss:
  - {fact: RatioSpan, days: 20, length: 20, sunshineChange: 0.963, overcastChange: 0.963}
  - {fact: RatioSpan, days: 5, length: 5, sunshineJump: 1.04, overcastJump: 1.04}
soiling.wander:
  - {fact: RatioSpan, variable: ghi, againstReference: true, days: 20, length: 20, sunshineChange: 0.862, scatter: 0.1}
  - {fact: RatioSpan, variable: ghi, againstReference: true, days: 5, length: 5, sunshineJump: 1.16}
soiling.min_days:
  - {fact: RatioSpan, days: 6, length: 6, sunshineChange: 0.9, overcastChange: 0.9}
  - {fact: RatioSpan, days: 5, length: 5, sunshineJump: 1.11, overcastJump: 1.11}
soiling.max_days:
  - {fact: RatioSpan, days: 210, length: 210, sunshineChange: 0.9, overcastChange: 0.9}
  - {fact: RatioSpan, days: 5, length: 5, sunshineJump: 1.11, overcastJump: 1.11}
clear_sky.first_min: &unfitted {fact: SkyMinute, ghi: 500, mu: 0.5, exponent: 1.2, toaChange: 2, noonMu: 0.8}
clear_sky.first_max: *unfitted
clear_sky.diffuse_max: *unfitted
clear_sky.diffuse_exponent: *unfitted
clear_sky.change_above: *unfitted
clear_sky.half_window: {fact: SkyMinute, ghi: 500, mu: 0.5, exponent: 1.2, fitted: true, level: 1100}
fill.components.slack: {fact: Gap, sunlit: true, stepMinutes: 60, isInSeries ghi: true, isInSeries dni: true, isInSeries dhi: true, mu: 0.5, value ghi: 389.5, value dni: 800}
fill.components.max_step_minutes: {fact: Gap, sunlit: true, stepMinutes: 60, isInSeries ghi: true, isInSeries dni: true, isInSeries dhi: true, mu: 0.5, value ghi: 500, value dni: 800}
fill.ghi.max_index: {fact: Gap, sunlit: true, lacks ghi: true, minutes ghi: 10, clearSky ghi: 400, clearSkyIndex ghi: 2}
