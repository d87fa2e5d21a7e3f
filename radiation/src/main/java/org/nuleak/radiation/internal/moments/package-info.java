/** Grey two-moment transport on a mesh. */
@NullMarked
package org.nuleak.radiation.internal.moments;

import org.jspecify.annotations.NullMarked;
