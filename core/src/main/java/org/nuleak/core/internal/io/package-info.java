/** Writing files safely, and their checksums. */
@NullMarked
package org.nuleak.core.internal.io;

import org.jspecify.annotations.NullMarked;
