package org.nuleak.simulation.internal.initial;

import org.nuleak.spacetime.Vector3;

/**
 * A star or a black hole of the initial data, which the finest level of the grid follows.
 *
 * @param radius the coordinate radius of a sphere about the centre that holds it, in code units
 */
public record Body(Vector3 centre, double radius) {}
