/** Elementary functions for hot loops. Not part of the API. */
@NullMarked
package org.nuleak.eos.internal.math;

import org.jspecify.annotations.NullMarked;
