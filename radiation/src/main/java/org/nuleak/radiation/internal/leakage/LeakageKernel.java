package org.nuleak.radiation.internal.leakage;

import org.nuleak.hydro.Hydro;
import org.nuleak.hydro.MatterSources;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.LeakageEvaluator;
import org.nuleak.leakage.LeakageRows;
import org.nuleak.leakage.Luminosity;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesRows;
import org.nuleak.mesh.Block;
import org.nuleak.radiation.internal.CellMask;
import org.nuleak.radiation.internal.FluidArrays;
import org.nuleak.radiation.internal.MatterCells;
import org.nuleak.radiation.internal.Tally;
import org.nuleak.radiation.internal.depth.DepthSolver;

/** One thread's evaluation of the neutrino losses on a block. */
final class LeakageKernel {
  private static final Species[] SPECIES = Species.values();

  private final Hydro hydro;
  private final DepthSolver depths;
  private final LeakageEvaluator evaluator;
  private final MatterCells row;
  private final FluidArrays fluid;
  private final LeakageRows rows = new LeakageRows(MatterCells.CAPACITY);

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
  record Target(Fluid fluid, Emitted emitted, Tally tally, double duration) {}

  LeakageKernel(Hydro hydro, Leakage leakage, DepthSolver depths) {
    this.hydro = hydro;
    this.depths = depths;
    evaluator = leakage.evaluator();
    row = new MatterCells(hydro.primitives(), leakage.cutoffDensity());
    fluid = new FluidArrays(hydro);
  }

  /** Evaluates the losses, limited for a time step, on the interior cells that are not excluded. */
  void evaluate(Block block, double timeStep, CellMask excluded, Target target) {
    fluid.bind(block);
    rows.shieldingLength(block.spacing() / 2);
    row.forEachRow(block, block.interior(), excluded, () -> evaluateRow(block, timeStep, target));
  }

  private void evaluateRow(Block block, double timeStep, Target target) {
    row.gatherState(block, rows.density(), rows.temperature(), rows.electronFraction());
    row.gather(block.values(hydro.primitives().internalEnergyDensity()), rows.specificEnergy());
    for (Species species : SPECIES) {
      row.gather(block.values(depths.depth(species)), rows.opticalDepths().of(species));
    }
    for (int n = 0; n < row.count(); n++) {
      rows.specificEnergy()[n] /= rows.density()[n];
      rows.properTimeStep()[n] = timeStep * fluid.lapse[row.cell(n)] / fluid.lorentz[row.cell(n)];
    }
    target.tally.addLimited(evaluator.limitedRates(rows, 0, row.count()));
    applyLosses(block, target);
  }

  /**
   * Gives the fluid its sources, and tallies L = ∫ f̃ α D̄ Q d³x: Eq. (69) of Galeazzi et al.
   * (2013).
   */
  private void applyLosses(Block block, Target target) {
    SpeciesRows losses = rows.energyLosses();
    for (int n = 0; n < row.count(); n++) {
      int cell = row.cell(n);
      double total = losses.nue()[n] + losses.anue()[n] + losses.nux()[n];
      if (!target.fluid.gain(cell, -total, rows.electronFractionRate()[n])) {
        continue;
      }
      double mass = fluid.mass[cell];
      double lapse = fluid.lapse[cell];
      double matter = target.duration * row.integrationWeight(block, n) * mass;
      double atInfinity = Luminosity.infinityWeight(lapse, fluid.shiftDotVelocity(cell));
      double clockRate = lapse / fluid.lorentz[cell];
      for (Species species : SPECIES) {
        double loss = losses.of(species)[n];
        double number = clockRate * rows.numberLosses().of(species)[n];
        target.tally.add(
            species, matter * lapse * loss, matter * atInfinity * loss, matter * number);
        target.emitted.add(species, cell, mass * atInfinity * loss, mass * number);
      }
    }
  }
}
