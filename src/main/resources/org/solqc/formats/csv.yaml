# Any table: everything is found from the file itself.
format_version: 1
