/** Optical depths on the mesh. */
@NullMarked
package org.nuleak.radiation.internal.depth;

import org.jspecify.annotations.NullMarked;
