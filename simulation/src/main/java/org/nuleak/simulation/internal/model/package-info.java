/** From a scenario to what is evolved: the matter, the star and the grid. */
@NullMarked
package org.nuleak.simulation.internal.model;

import org.jspecify.annotations.NullMarked;
