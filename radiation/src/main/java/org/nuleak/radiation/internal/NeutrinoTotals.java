package org.nuleak.radiation.internal;

/**
 * What neutrinos did over some time, on the whole mesh.
 *
 * @param energy what was radiated
 * @param limitedEmissions how often a cell's exchange with the fluid was scaled down
 * @param negativeDensities how often a cell's energy or number of a species was raised from below 0
 */
public record NeutrinoTotals(NeutrinoEnergy energy, long limitedEmissions, long negativeDensities) {
  public static final NeutrinoTotals ZERO = new NeutrinoTotals(NeutrinoEnergy.ZERO, 0, 0);

  public NeutrinoTotals plus(NeutrinoTotals other) {
    return new NeutrinoTotals(
        energy.plus(other.energy),
        limitedEmissions + other.limitedEmissions,
        negativeDensities + other.negativeDensities);
  }
}
