/** The command line and short example programs. */
@NullMarked
package org.nuleak.examples;

import org.jspecify.annotations.NullMarked;
