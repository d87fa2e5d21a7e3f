package org.nuleak.hydro.internal;

import static org.nuleak.hydro.internal.Batch.LANES;
import static org.nuleak.hydro.internal.Batch.load;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.core.internal.rows.RowProgram;
import org.nuleak.hydro.Conserved;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Stage;

/** Adds the divergence of the fluxes along one axis to the rates of a block. One per thread. */
final class FluxSweep {
  // Places in the lists of fields and fluxes. The momenta come last: a radial line has one.
  private static final int MASS = 0;
  private static final int ENERGY = 1;
  private static final int ELECTRONS = 2;
  private static final int ENTROPY = 3;
  private static final int MOMENTUM = 4;

  private final Batch faces = new Batch();
  private final double[] highOrder = new double[Batch.CAPACITY];
  private final Runnable work = this::solveBatch;
  private final BlockArrays arrays;
  private final OutflowLimit limit;
  private final double atmosphere;
  private final int axis;
  private final Field[] fields;
  private final double[][] fluxes;
  private final RowProgram program;
  private boolean fellBack;

  FluxSweep(Setup setup, BlockArrays arrays, int axis, int dimensions) {
    this.arrays = arrays;
    this.axis = axis;
    limit = new OutflowLimit(setup, arrays, axis);
    atmosphere = setup.atmosphereDensity();
    Conserved conserved = setup.conserved();
    fields = new Field[MOMENTUM + dimensions];
    fluxes = new double[fields.length][];
    fields[MASS] = conserved.mass();
    fields[ENERGY] = conserved.energy();
    fields[ELECTRONS] = conserved.electrons();
    fields[ENTROPY] = conserved.entropy();
    Row order =
        Row.computedBy(
            (rows, in, out, length) -> System.arraycopy(highOrder, 0, rows, out[0], length));
    FluxFormulas flux =
        new FluxFormulas(faces, arrays, reconstruction(setup), axis, dimensions, order);
    RowProgram.Builder builder = new RowProgram.Builder();
    builder.output(this::checkOutflow, flux.mass, flux.electronFraction);
    output(builder, MASS, flux.mass);
    output(builder, ENERGY, flux.energy);
    output(builder, ELECTRONS, flux.mass.times(flux.electronFraction));
    output(builder, ENTROPY, flux.mass.times(flux.entropy));
    builder.output(
        (rows, in, out, length) -> store(rows, in[0], arrays.totalEnergyFlux[axis].values),
        flux.mass.plus(flux.energy));
    for (int j = 0; j < dimensions; j++) {
      fields[MOMENTUM + j] = conserved.momentum().component(j);
      output(builder, MOMENTUM + j, flux.momentum[j]);
    }
    program = builder.build(Batch.CAPACITY);
  }

  private void output(RowProgram.Builder builder, int place, Row flux) {
    builder.output((rows, in, out, length) -> store(rows, in[0], fluxes[place]), flux);
  }

  private static FaceReconstruction reconstruction(Setup setup) {
    return switch (setup.reconstruction()) {
      case PPM -> new ParabolicReconstruction();
      case LINEAR -> new LinearReconstruction();
    };
  }

  void addDivergence(Block block, Stage stage, MatterSpans spans) {
    Box active = spans.surroundings();
    for (int n = 0; n < fields.length; n++) {
      fluxes[n] = stage.flux(fields[n]);
      clear(block, active, fluxes[n]);
    }
    limit.setCourantFactor(stage.timeStep() / block.spacing());
    spans.selectFaces(block, axis);
    faces.sweep(block, spans, axis, work);
    for (int n = 0; n < fields.length; n++) {
      if (n == MOMENTUM && block.isSpherical()) {
        addRadialMomentum(block, stage, active);
      } else {
        stage.addFluxDivergence(fields[n], axis, fluxes[n], active);
      }
    }
  }

  /** Zeroes all faces of the cells, plane by plane. */
  private void clear(Block block, Box cells, double[] flux) {
    for (int k = cells.lower(2); k < cells.upper(2) + (axis == 2 ? 1 : 0); k++) {
      int last = block.index(cells.upper(0), cells.upper(1) - (axis == 1 ? 0 : 1), k);
      Arrays.fill(flux, block.index(cells.lower(0), cells.lower(1), k), last + 1, 0);
    }
  }

  /**
   * The walls of a shell push on it with P = α√γp times their difference in area. Taking P off both
   * fluxes before they are weighted by area adds that force, and leaves uniform pressure at rest to
   * the last bit. The mesh still sees the flux, for refluxing.
   */
  private void addRadialMomentum(Block block, Stage stage, Box active) {
    double[] flux = fluxes[MOMENTUM];
    double[] rate = stage.rate(fields[MOMENTUM]);
    double[] balanced = fluxes[MASS]; // Done with.
    int first = block.index(0, 0, 0);

    for (int i = active.lower(0); i < active.upper(0); i++) {
      int cell = first + i;
      double density = arrays.density.values[cell];
      double push =
          density > atmosphere
              ? arrays.lapse.values[cell]
                  * arrays.pressure.values[cell]
                  * (arrays.mass.values[cell] / (density * arrays.lorentzFactor.values[cell]))
              : 0;
      double outflow =
          block.faceArea(i + 1) * (flux[cell + 1] - push) - block.faceArea(i) * (flux[cell] - push);
      balanced[cell] = rate[cell] - outflow / block.cellVolume(i);
    }
    stage.addFluxDivergence(fields[MOMENTUM], axis, flux, active);
    int from = first + active.lower(0);
    System.arraycopy(balanced, from, rate, from, active.size(0));
  }

  /** Solves the batch, and once more if some of its faces have to fall back to first order. */
  private void solveBatch() {
    Arrays.fill(highOrder, 1);
    fellBack = false;
    program.run(faces.length());
    if (fellBack) {
      program.run(faces.length());
    }
  }

  /** Marks the faces whose flux of mass, with the given Ye, takes too much out of a cell. */
  private void checkOutflow(double[] rows, int[] in, int[] out, int length) {
    double[] content = arrays.mass.values;
    int stride = faces.stride(axis);
    double safe = limit.safeFluxPerContent();
    for (int c = 0; c < faces.chunks(); c++) {
      DoubleVector mass = load(rows, in[0] + c * LANES);
      DoubleVector donor =
          load(content, faces.start(c) - stride).blend(load(content, faces.start(c)), mass.lt(0.0));
      if (donor.mul(safe).lt(mass.abs()).anyTrue()) {
        checkChunk(c, rows, in[0], in[1]);
      }
    }
  }

  private void checkChunk(int c, double[] rows, int massRow, int fractionRow) {
    for (int lane = 0; lane < faces.to(c); lane++) {
      int n = c * LANES + lane;
      double mass = rows[massRow + n];
      int donor = faces.start(c) + lane - (mass < 0 ? 0 : faces.stride(axis));
      if (limit.isOverdrawn(donor, mass, rows[fractionRow + n])) {
        highOrder[n] = 0;
        fellBack = true;
      }
    }
  }

  /**
   * A face between two cells of atmosphere has no flux, whether or not it happens to lie in a span
   * of its block. So whole chunks can be stored: a lane beyond its span gets zero, or is stored
   * again with a later one.
   */
  private void store(double[] rows, int row, double[] flux) {
    double[] density = arrays.density.values;
    int stride = faces.stride(axis);
    for (int c = 0; c < faces.chunks(); c++) {
      int face = faces.start(c);
      VectorMask<Double> empty =
          load(density, face)
              .compare(VectorOperators.LE, atmosphere)
              .and(load(density, face - stride).compare(VectorOperators.LE, atmosphere));
      load(rows, row + c * LANES).blend(0.0, empty).intoArray(flux, face);
    }
  }
}
