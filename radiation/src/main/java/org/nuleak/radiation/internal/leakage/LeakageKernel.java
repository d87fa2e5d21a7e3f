package org.nuleak.radiation.internal.leakage;

import org.nuleak.hydro.Geometry;
import org.nuleak.hydro.Hydro;
import org.nuleak.hydro.MatterSources;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.LeakageEvaluator;
import org.nuleak.leakage.LeakageRows;
import org.nuleak.leakage.Luminosity;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesRows;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.radiation.internal.CellMask;
import org.nuleak.radiation.internal.depth.DepthSolver;

/**
 * One thread's evaluation of the neutrino losses on a block. It gathers the cells that hold matter
 * into dense rows, so that the atmosphere and a black hole's interior cost nothing.
 */
final class LeakageKernel {
  private static final int ROW = 256;
  private static final Species[] SPECIES = Species.values();

  private final Hydro hydro;
  private final DepthSolver depths;
  private final LeakageEvaluator evaluator;
  private final double cutoffDensity;
  private final LeakageRows rows = new LeakageRows(ROW);
  private final int[] cells = new int[ROW];
  private final double[] volumes = new double[ROW];
  private final double[][] shift = new double[3][];
  private final double[][] velocity = new double[3][];
  private final double[][] metric = new double[9][];

  /** Takes the rates of a cell, as {@link MatterSources.Gains#addInFluidFrame} does. */
  @FunctionalInterface
  interface Fluid {
    Fluid UNCHANGED = (cell, heating, electronFractionRate) -> true;

    boolean gain(int cell, double heating, double electronFractionRate);
  }

  /**
   * Where a call's results go.
   *
   * @param tally gains the luminosities times the duration
   */
  record Target(Fluid fluid, LossTally tally, double duration) {}

  LeakageKernel(Hydro hydro, Leakage leakage, DepthSolver depths) {
    this.hydro = hydro;
    this.depths = depths;
    this.evaluator = leakage.evaluator();
    this.cutoffDensity = leakage.cutoffDensity();
  }

  /** Evaluates the losses, limited for a time step, on the interior cells that are not excluded. */
  void evaluate(Block block, double timeStep, CellMask excluded, Target target) {
    double[] density = block.values(hydro.primitives().density());
    bindVectors(block);
    rows.shieldingLength(block.spacing() / 2);
    Box box = block.interior();
    int count = 0;
    for (int k = 0; k < box.upper(2); k++) {
      for (int j = 0; j < box.upper(1); j++) {
        int line = block.index(0, j, k);
        for (int i = 0; i < box.upper(0); i++) {
          if (density[line + i] > cutoffDensity && !excluded.contains(block, i, j, k)) {
            cells[count] = line + i;
            volumes[count] = block.integrationWeight(i, j, k);
            if (++count == ROW) {
              evaluateRow(block, count, timeStep, target);
              count = 0;
            }
          }
        }
      }
    }
    evaluateRow(block, count, timeStep, target);
  }

  private void bindVectors(Block block) {
    Geometry geometry = hydro.geometry();
    for (int a = 0; a < 3; a++) {
      shift[a] = block.values(geometry.shift().component(a));
      velocity[a] = block.values(hydro.primitives().scaledVelocity().component(a));
      for (int b = 0; b < 3; b++) {
        metric[3 * a + b] = block.values(geometry.metric().component(a, b));
      }
    }
  }

  private void evaluateRow(Block block, int count, double timeStep, Target target) {
    double[] lapse = block.values(hydro.geometry().lapse());
    double[] lorentz = block.values(hydro.primitives().lorentzFactor());
    gather(block.values(hydro.primitives().density()), rows.density(), count);
    gather(block.values(hydro.primitives().temperature()), rows.temperature(), count);
    gather(block.values(hydro.primitives().electronFraction()), rows.electronFraction(), count);
    gather(block.values(hydro.primitives().internalEnergyDensity()), rows.specificEnergy(), count);
    for (Species species : SPECIES) {
      gather(block.values(depths.depth(species)), rows.opticalDepths().of(species), count);
    }
    for (int n = 0; n < count; n++) {
      rows.specificEnergy()[n] /= rows.density()[n];
      rows.properTimeStep()[n] = timeStep * lapse[cells[n]] / lorentz[cells[n]];
    }
    target.tally.addLimited(evaluator.limitedRates(rows, 0, count));
    applyLosses(block, count, target);
  }

  /**
   * Gives the fluid its sources, and tallies L = ∫ f̃ α D̄ Q d³x: Eq. (69) of Galeazzi et al.
   * (2013).
   */
  private void applyLosses(Block block, int count, Target target) {
    double[] lapse = block.values(hydro.geometry().lapse());
    double[] lorentz = block.values(hydro.primitives().lorentzFactor());
    double[] mass = block.values(hydro.conserved().mass());
    for (int n = 0; n < count; n++) {
      int cell = cells[n];
      SpeciesRows losses = rows.energyLosses();
      double total = losses.nue()[n] + losses.anue()[n] + losses.nux()[n];
      if (!target.fluid.gain(cell, -total, rows.electronFractionRate()[n])) {
        continue;
      }
      double matter = target.duration * volumes[n] * mass[cell];
      double atInfinity =
          Luminosity.infinityWeight(lapse[cell], shiftDotVelocity(cell) / lorentz[cell]);
      for (Species species : SPECIES) {
        double loss = losses.of(species)[n];
        target.tally.addEnergy(species, matter * lapse[cell] * loss, matter * atInfinity * loss);
      }
    }
  }

  /** Returns γ_ab βᵃ W vᵇ. */
  private double shiftDotVelocity(int cell) {
    double sum = 0;
    for (int a = 0; a < 3; a++) {
      for (int b = 0; b < 3; b++) {
        sum += metric[3 * a + b][cell] * shift[a][cell] * velocity[b][cell];
      }
    }
    return sum;
  }

  private void gather(double[] field, double[] row, int count) {
    for (int n = 0; n < count; n++) {
      row[n] = field[cells[n]];
    }
  }
}
