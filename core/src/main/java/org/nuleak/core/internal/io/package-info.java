/** Writing files safely. */
@NullMarked
package org.nuleak.core.internal.io;

import org.jspecify.annotations.NullMarked;
