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

  private final ModelDefinition definition;
  private final Progress progress;
  private final double[] densities;
  private final double[] temperatures;
  private final double[] electronFractions;
  private final double[][] values;
  private int slicesDone;

  private TableMaker(ModelDefinition definition, Progress progress) {
    this.definition = definition;
    this.progress = progress;
    densities =
        Arrays.stream(definition.grid().densities().logarithmic())
            .map(density -> Units.densityToBaryons(density, definition.baryonMassMev()))
            .toArray();
    temperatures = definition.grid().temperatures().logarithmic();
    electronFractions = definition.grid().electronFractions().linear();
    values = new double[QUANTITIES.length][definition.grid().nodeCount()];
  }

  /** Returns the table. */
  public static EosTable table(ModelDefinition definition, Progress progress) {
    return assemble(definition, nodes(definition, progress));
  }

  /**
   * Returns each {@link Quantity}, in their order, before any repair; NaN where no state exists.
   */
  static double[][] nodes(ModelDefinition definition, Progress progress) {
    // A force that binds no nuclei is refused here, before the threads start.
    new DropPhase(definition.force()::newMatter, definition.surface()).seed();
    TableMaker maker = new TableMaker(definition, progress);
    maker.report(0);
    IntStream.range(0, maker.electronFractions.length).parallel().forEach(maker::fillSlice);
    return maker.values;
  }

  /** Repairs the nodes and builds the table, and lets go of each array as soon as it is copied. */
  static EosTable assemble(ModelDefinition definition, double[][] nodes) {
    EosTableBuilder builder =
        definition.emptyTable().report(CausalContinuation.apply(definition, nodes));
    for (int q = 0; q < QUANTITIES.length; q++) {
      builder.set(QUANTITIES[q], nodes[q]);
      nodes[q] = new double[0];
    }
    return builder.build();
  }

  private void fillSlice(int slice) {
    SliceSolver solver =
        new SliceSolver(
            definition.force(), definition.surface(), densities, electronFractions[slice]);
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
        "Making the " + definition.name() + " table",
        (double) slicesDone / electronFractions.length);
  }

  private double value(Quantity quantity, Matter matter, double temperature) {
    double density = matter.density();
    Thermodynamics total = matter.thermodynamics();
    return switch (quantity) {
      case PRESSURE -> Units.pressureFromMevFm3(total.pressure());
      case SPECIFIC_ENERGY -> total.energy() / (density * definition.baryonMassMev()) - 1;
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
