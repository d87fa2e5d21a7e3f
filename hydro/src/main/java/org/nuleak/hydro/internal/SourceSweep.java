package org.nuleak.hydro.internal;

import static org.nuleak.hydro.internal.Batch.LANES;

import java.util.Arrays;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.core.internal.rows.RowProgram;
import org.nuleak.hydro.Conserved;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Stage;

/**
 * Adds the geometric sources to the rates of a block, and marks the cells that are to follow their
 * entropy. It needs the fluxes of the same stage. One per thread.
 */
final class SourceSweep {
  private final Batch cells = new Batch();
  private final Runnable work = this::runBatch;
  private final Conserved conserved;
  private final BlockArrays arrays;
  private final double atmosphere;
  private final int dimensions;
  private final Variable[] momentumRate = {new Variable(), new Variable(), new Variable()};
  private final Variable energyRate = new Variable();
  private final Variable radius = new Variable();
  private final EntropySwitch entropySwitch;
  private final RowProgram program;
  private double inverseSpacing;

  SourceSweep(Setup setup, BlockArrays arrays, int dimensions) {
    this.arrays = arrays;
    this.dimensions = dimensions;
    conserved = setup.conserved();
    atmosphere = setup.atmosphereDensity();
    entropySwitch = new EntropySwitch(setup);
    Row perLength =
        Row.computedBy(
            (rows, in, out, length) -> Arrays.fill(rows, out[0], out[0] + length, inverseSpacing));
    SourceFormulas sources = new SourceFormulas(cells, arrays, dimensions, perLength);
    RowProgram.Builder builder = new RowProgram.Builder();
    for (int j = 0; j < dimensions; j++) {
      Row force = sources.momentum[j];
      if (dimensions == 1) {
        // On the x axis ∂_y(w^y S_x) = ∂_z(w^z S_x) = w^x S_x/r.
        Row carried = sources.fluid.advectionSpeed(0).times(sources.fluid.momentum[0]);
        force = force.minus(carried.times(cells.at(radius).reciprocal()).times(2));
      }
      addTo(momentumRate[j], force, builder);
    }
    addTo(energyRate, sources.energy, builder);
    if (setup.usesEntropy()) {
      builder.output(this::markCells, sources.potentialStep, sources.compression);
    }
    program = builder.build(Batch.CAPACITY);
  }

  /** {@code spare} is an array in the block's layout that may be overwritten. */
  void addSources(Block block, Stage stage, Stretches stretches, double[] spare) {
    inverseSpacing = 1 / block.spacing();
    for (int j = 0; j < dimensions; j++) {
      momentumRate[j].values = stage.rate(conserved.momentum().component(j));
    }
    energyRate.values = stage.rate(conserved.energy());
    if (block.isSpherical()) {
      radius.values = spare;
      int origin = block.index(0, 0, 0);
      for (int i = 0; i < block.interior().size(0); i++) {
        spare[origin + i] = block.coordinate(0, i);
      }
    }
    cells.sweep(block, stretches, dimensions - 1, work);
  }

  private void runBatch() {
    program.run(cells.length());
  }

  private void addTo(Variable rate, Row source, RowProgram.Builder builder) {
    builder.output((rows, in, out, length) -> add(rows, in[0], rate.values), source);
  }

  private void add(double[] rows, int source, double[] rate) {
    double[] density = arrays.density.values;
    for (int c = 0; c < cells.chunks(); c++) {
      for (int lane = cells.from(c); lane < cells.to(c); lane++) {
        int cell = cells.start(c) + lane;
        if (density[cell] > atmosphere) {
          rate[cell] += rows[source + c * LANES + lane];
        }
      }
    }
  }

  private void markCells(double[] rows, int[] in, int[] out, int length) {
    double[] density = arrays.density.values;
    double[] temperature = arrays.temperature.values;
    double[] marks = arrays.marks.values;
    for (int c = 0; c < cells.chunks(); c++) {
      for (int lane = cells.from(c); lane < cells.to(c); lane++) {
        int cell = cells.start(c) + lane;
        int n = c * LANES + lane;
        if (density[cell] > atmosphere) {
          marks[cell] = entropySwitch.mark(temperature[cell], rows[in[0] + n], rows[in[1] + n]);
        }
      }
    }
  }
}
