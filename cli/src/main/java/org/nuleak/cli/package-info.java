/** The command line. */
@NullMarked
package org.nuleak.cli;

import org.jspecify.annotations.NullMarked;
