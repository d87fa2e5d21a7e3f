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
      addTo(momentumRate[j], sources.momentum[j], builder);
    }
    addTo(energyRate, sources.energy, builder);
    if (setup.usesEntropy()) {
      builder.output(this::markCells, sources.potentialStep, sources.compression);
    }
    program = builder.build(Batch.CAPACITY);
  }

  void addSources(Block block, Stage stage, MatterSpans spans) {
    inverseSpacing = 1 / block.spacing();
    for (int j = 0; j < dimensions; j++) {
      momentumRate[j].values = stage.rate(conserved.momentum().component(j));
    }
    energyRate.values = stage.rate(conserved.energy());
    cells.sweep(block, spans, dimensions - 1, work);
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
