/** Recovery of primitive variables, with a replaceable error policy. */
@NullMarked
package org.nuleak.con2prim;

import org.jspecify.annotations.NullMarked;
