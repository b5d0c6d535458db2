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
  'probably.good|not.(evaluated|tested|checked|used)|no.qc|untested|unchecked': 0
  'probably.bad|suspect|question|doubt|indeterminate|warn|caution': 1
  'bad|reject|erron|error|invalid|incorrect|missing|^fail(ed)?$': 2
  'estimat|interpol|fill|calculat|model|substitut': 3
  'good|pass|^ok|^valid|correct|accept|measured|nominal': 0
