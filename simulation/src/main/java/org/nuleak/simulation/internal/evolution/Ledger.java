package org.nuleak.simulation.internal.evolution;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nuleak.radiation.internal.NeutrinoEnergy;

/**
 * What an evolution has accumulated beside its fields, summed over all ranks. Checkpoints store it
 * under these names.
 *
 * @param corrections con2prim's, by kind
 * @param limitedEmissions how often a cell's neutrino losses were scaled down
 * @param flooredMetricValues how often the lapse or the conformal factor was raised to its floor
 */
public record Ledger(
    NeutrinoEnergy radiated,
    Map<String, Long> corrections,
    long limitedEmissions,
    long flooredMetricValues,
    @Nullable Hole hole) {
  static final Ledger EMPTY = new Ledger(NeutrinoEnergy.ZERO, Map.of(), 0, 0, null);
}
