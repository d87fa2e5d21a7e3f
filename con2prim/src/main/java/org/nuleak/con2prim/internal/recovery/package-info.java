/**
 * What comes before and after the root: the bounds on the input, the atmosphere and corrections.
 */
@NullMarked
package org.nuleak.con2prim.internal.recovery;

import org.jspecify.annotations.NullMarked;
