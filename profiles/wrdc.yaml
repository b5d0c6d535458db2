format_version: 1
name: wrdc
extends: endorse.yaml
