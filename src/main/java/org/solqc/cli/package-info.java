/** The command line: the only package that parses options or prints. Internal. */
@NullMarked
package org.solqc.cli;

import org.jspecify.annotations.NullMarked;
