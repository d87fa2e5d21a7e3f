package org.nuleak.radiation.internal;

/**
 * What neutrinos did to the fluid over some time, on the whole mesh.
 *
 * @param limitedEmissions how often a cell's losses were scaled down, counted at every stage
 */
public record NeutrinoTotals(NeutrinoEnergy energy, long limitedEmissions) {
  public static final NeutrinoTotals ZERO = new NeutrinoTotals(NeutrinoEnergy.ZERO, 0);

  public NeutrinoTotals plus(NeutrinoTotals other) {
    return new NeutrinoTotals(energy.plus(other.energy), limitedEmissions + other.limitedEmissions);
  }
}
