package org.nuleak.equilibria.internal.search;

import org.nuleak.equilibria.internal.rotation.Equilibrium;

/**
 * A star on the last of several grids.
 *
 * @param star the star
 * @param error the largest relative change of M, M₀, R, J and Ω from the grid before
 */
public record Solution(Equilibrium star, double error) {}
