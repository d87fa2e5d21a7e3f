/** Finds the star of a given rotation and mass, and refines its grid. */
@NullMarked
package org.nuleak.equilibria.internal.search;

import org.jspecify.annotations.NullMarked;
