/** What rules see. These types are API for rule files: solqc implements them, and users only call them. */
@NullMarked
package org.solqc.facts;

import org.jspecify.annotations.NullMarked;
