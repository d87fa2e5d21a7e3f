package org.nuleak.con2prim;

import static org.nuleak.con2prim.FluidVariable.DENSITY;
import static org.nuleak.con2prim.FluidVariable.ELECTRON_FRACTION;
import static org.nuleak.con2prim.FluidVariable.FOUR_VELOCITY_X;
import static org.nuleak.con2prim.FluidVariable.TEMPERATURE;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.nuleak.eos.EosTable;
import org.nuleak.eos.Quantity;
import org.nuleak.eos.TabulatedEos;

/** Equations of state and states that several tests use. */
final class Matter {
  static final Set<FluidVariable> CONSERVED =
      EnumSet.range(FluidVariable.CONSERVED_DENSITY, FluidVariable.CONSERVED_ELECTRONS);
  static final Set<FluidVariable> PRIMITIVE =
      EnumSet.range(DENSITY, FluidVariable.SOUND_SPEED_SQUARED);

  /** A polytrope and a gas, whose ε goes down to −0.009 in the convention in which it is given. */
  static final TabulatedEos TABLE = table();

  private Matter() {}

  /** Returns a state that moves along x with z = Wv, with its conserved variables. */
  static FluidState moving(Con2PrimWorker worker, double density, double temperature, double z) {
    FluidState state = new FluidState().set(DENSITY, density).set(TEMPERATURE, temperature);
    worker.toConserved(state.set(ELECTRON_FRACTION, 0.3).set(FOUR_VELOCITY_X, z));
    return state;
  }

  static double[] values(FluidState state, Set<FluidVariable> variables) {
    return variables.stream().mapToDouble(state::get).toArray();
  }

  private static TabulatedEos table() {
    double[] densities =
        IntStream.range(0, 40).mapToDouble(i -> 1e-12 * Math.pow(1.75, i)).toArray();
    double[] temperatures =
        IntStream.range(0, 24).mapToDouble(j -> 0.01 * Math.pow(1.5, j)).toArray();
    double[] fractions = {0.05, 0.2, 0.55};
    int nodes = densities.length * temperatures.length * fractions.length;
    double[] pressure = new double[nodes];
    double[] energy = new double[nodes];
    double[] sound = new double[nodes];
    int node = 0;
    for (double ye : fractions) {
      for (double temperature : temperatures) {
        for (double density : densities) {
          double thermal = (1 + ye) * temperature / 939;
          pressure[node] = density * (100 * density + thermal);
          energy[node] = 100 * density + 1.5 * thermal - 0.009;
          sound[node] =
              (200 * density + thermal * 5 / 3) / (1 + energy[node] + pressure[node] / density);
          node++;
        }
      }
    }
    return new TabulatedEos(
        EosTable.builder("test table")
            .baryonMassMev(939)
            .densities(densities)
            .temperatures(temperatures)
            .electronFractions(fractions)
            .set(Quantity.PRESSURE, pressure)
            .set(Quantity.SPECIFIC_ENERGY, energy)
            .set(Quantity.SOUND_SPEED_SQUARED, sound)
            .build());
  }
}
