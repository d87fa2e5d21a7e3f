/** The command line. */
@NullMarked
package org.nuleak.examples.cli;

import org.jspecify.annotations.NullMarked;
