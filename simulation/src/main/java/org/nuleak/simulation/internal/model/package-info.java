/** From a scenario to what is evolved: the EOS, the initial data and the grid. */
@NullMarked
package org.nuleak.simulation.internal.model;

import org.jspecify.annotations.NullMarked;
