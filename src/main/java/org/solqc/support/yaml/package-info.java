/** YAML files whose every value knows its line. Internal. */
@NullMarked
package org.solqc.support.yaml;

import org.jspecify.annotations.NullMarked;
