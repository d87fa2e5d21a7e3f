package org.nuleak.eos.internal.nuclear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.eos.EosTable;
import org.nuleak.eos.EosTableBuilder;
import org.nuleak.eos.Quantity;

/**
 * Computes the nodes of a table on all cores. Each slice of fixed Ye starts afresh, so the result
 * does not depend on the number of threads.
 */
public final class TableMaker {
  private static final Quantity[] QUANTITIES = Quantity.values();

  private final Recipe recipe;
  private final Progress progress;
  private final double[] densities;
  private final double[] temperatures;
  private final double[] electronFractions;
  private final double[][] values;
  private int slicesDone;

  private TableMaker(Recipe recipe, Progress progress) {
    this.recipe = recipe;
    this.progress = progress;
    densities =
        Arrays.stream(recipe.grid().densities().logarithmic())
            .map(density -> Units.densityToBaryons(density, recipe.baryonMassMev()))
            .toArray();
    temperatures = recipe.grid().temperatures().logarithmic();
    electronFractions = recipe.grid().electronFractions().linear();
    values = new double[QUANTITIES.length][recipe.grid().nodeCount()];
  }

  /** Returns the table. */
  public static EosTable table(Recipe recipe, Progress progress) {
    return assemble(recipe, nodes(recipe, progress));
  }

  /**
   * Returns each {@link Quantity}, in their order, before any repair; NaN where no state exists.
   */
  static double[][] nodes(Recipe recipe, Progress progress) {
    // A force that binds no nuclei is refused here, before the threads start.
    new DropPhase(recipe.force()::newMatter, recipe.surface()).seed();
    TableMaker maker = new TableMaker(recipe, progress);
    maker.report(0);
    IntStream.range(0, maker.electronFractions.length).parallel().forEach(maker::fillSlice);
    return maker.values;
  }

  /** Repairs the nodes and builds the table, and lets go of each array as soon as it is copied. */
  static EosTable assemble(Recipe recipe, double[][] nodes) {
    EosTableBuilder builder = recipe.emptyTable().report(CausalContinuation.apply(recipe, nodes));
    for (int q = 0; q < QUANTITIES.length; q++) {
      builder.set(QUANTITIES[q], nodes[q]);
      nodes[q] = new double[0];
    }
    return builder.build();
  }

  private void fillSlice(int slice) {
    SliceSolver solver =
        new SliceSolver(recipe.force(), recipe.surface(), densities, electronFractions[slice]);
    int node = slice * densities.length * temperatures.length;
    for (double temperature : temperatures) {
      for (Matter matter : solver.row(temperature)) {
        for (int q = 0; q < QUANTITIES.length; q++) {
          values[q][node] = matter == null ? Double.NaN : value(QUANTITIES[q], matter, temperature);
        }
        node++;
      }
    }
    report(1);
  }

  private synchronized void report(int newSlices) {
    slicesDone += newSlices;
    progress.update(
        "Making the " + recipe.name() + " table", (double) slicesDone / electronFractions.length);
  }

  private double value(Quantity quantity, Matter matter, double temperature) {
    double density = matter.density();
    Thermodynamics total = matter.thermodynamics();
    return switch (quantity) {
      case PRESSURE -> Units.pressureFromMevFm3(total.pressure());
      case SPECIFIC_ENERGY -> total.energy() / (density * recipe.baryonMassMev()) - 1;
      case SOUND_SPEED_SQUARED ->
          total.adiabaticModulus(temperature) / (total.energy() + total.pressure());
      case ENTROPY -> total.entropy() / density;
      case ELECTRON_POTENTIAL -> matter.potentials().electron();
      case NEUTRON_POTENTIAL -> matter.potentials().neutron();
      case PROTON_POTENTIAL -> matter.potentials().proton();
      case NEUTRON_FRACTION -> matter.composition().neutronFraction();
      case PROTON_FRACTION -> matter.composition().protonFraction();
      case ALPHA_FRACTION -> matter.composition().alphaFraction();
      case HEAVY_FRACTION -> matter.composition().heavyFraction();
      case HEAVY_MASS_NUMBER -> matter.composition().heavyMassNumber();
      case HEAVY_CHARGE_NUMBER -> matter.composition().heavyChargeNumber();
    };
  }
}
