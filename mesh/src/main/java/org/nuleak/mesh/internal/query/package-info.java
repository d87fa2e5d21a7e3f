/** Reading a mesh: reductions, interpolation and checks. */
@NullMarked
package org.nuleak.mesh.internal.query;

import org.jspecify.annotations.NullMarked;
