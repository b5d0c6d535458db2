/** Calibrates actinographs and radiometers on cloud-free days. Internal. */
@NullMarked
package org.solqc.record.calibration;

import org.jspecify.annotations.NullMarked;
