format_version: 1
name: station-climate
description: ENDORSE's checks, and limits from the station's own record once 'solqc climate fit' has set them
extends: [endorse.yaml, climate-checks.yaml]
