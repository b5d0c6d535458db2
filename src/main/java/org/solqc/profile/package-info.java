/** Profiles: which rules run, with which numbers. Internal; the YAML format is the promise. */
@NullMarked
package org.solqc.profile;

import org.jspecify.annotations.NullMarked;
