/** What each symmetry means for the cells, the components and the points of a grid. */
@NullMarked
package org.nuleak.mesh.internal.symmetry;

import org.jspecify.annotations.NullMarked;
