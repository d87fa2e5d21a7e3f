/** A barotrope on the nodes of a grid. */
@NullMarked
package org.nuleak.equilibria.internal.matter;

import org.jspecify.annotations.NullMarked;
