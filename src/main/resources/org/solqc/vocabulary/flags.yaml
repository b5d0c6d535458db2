# The WRDC flag that stands for each flag of a source.
format_version: 1

# solqc's own schemes, when its output is read again.
schemes:
  words:
    wrdc: {good: 0, untested: 0, missing: 0, suspect: 1, bad: 9}
  wrdc:
    wrdc: {0: 0, 1: 1, 2: 2, 3: 3, 4: 4, 5: 5, 6: 6, 7: 7, 8: 8, 9: 9}
  bsrn:
    # The two lowest bits are the possible limits.
    wrdc: {0: 0}
    patterns: {'[48]|\d?([02468][048]|[13579][26])': 1, '\d{1,3}': 9}

# A column such as ghi_fill names the method that filled each value. A cell that matches this names none.
no_method: '[^a-z].*|na|n/a|nan|null|none|no|n|f|false|not.*|unfilled|raw|ok|good|meas.*|obs.*|orig.*'

# Regular expressions for the words of a NetCDF flag's meaning or assessment. The first that is found counts.
meanings:
  'probably.good|not.(yet.)?(evaluated|tested|checked|used|assessed|validated|verified)|no.(qc|quality|flag|test)|^un(tested|checked|flagged|validated|verified|corrected)': 0
  '(^|_)(no|not|non|without)[_-]?(known_)?(bad|error|fault|fail|problem|issue|warn|suspect|doubt|question|missing|flagged|reject|estimat|interpol|fill|gap.?fill|corrected)|(error|fault).free': 0
  '(^|_)(no|not|non|un)[_-]?(data|value|valid|usable|available|measured|accept)|do.not.use': 2
  '(^|_)(no|not|non|un)[_-]?(good|ok|pass|reliable|nominal|correct)': 1
  'probably.bad|suspect|suspicious|question|doubt|indeterminate|warn|caution|poor|low.quality': 1
  'bad|reject|erron|error|invalid|incorrect|missing|^fail(ed)?$': 2
  'fail': 1
  'estimat|interpol|fill|calculat|model|substitut': 3
  'good|(^|_)pass|(^|_)ok|^valid|correct|accept|measured|nominal|^normal|^none$|^original|^observed|^reliable|^usable|^best|(high|highest).quality': 0

# One for the meaning of a bit that is set where all is well.
good_bit: '(quality_)?(good|ok|valid|passed)(_data|_quality)?'
