# Any NetCDF file: all is found by the CF conventions.
format_version: 1
