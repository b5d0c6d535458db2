# MeteoSwiss' days, months and years, which are stamped with their first midnight.
format_version: 1
extends: meteoswiss
recognise: '\b(gre000|tre200|sre000)[dmy]0\b'
label: start
