/** Reads NetCDF files, classic and NetCDF-4, by the CF conventions. */
@NullMarked
package org.solqc.input.netcdf;

import org.jspecify.annotations.NullMarked;
