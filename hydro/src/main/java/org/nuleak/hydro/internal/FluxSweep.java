package org.nuleak.hydro.internal;

import static org.nuleak.hydro.internal.Batch.LANES;

import java.util.Arrays;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.core.internal.rows.RowProgram;
import org.nuleak.hydro.Conserved;
import org.nuleak.mesh.Block;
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
    Sides ye = flux.electronFraction;
    Sides s = flux.entropy;
    builder.output(
        this::storeScalars, flux.mass, flux.energy, ye.left(), ye.right(), s.left(), s.right());
    for (int j = 0; j < dimensions; j++) {
      int place = MOMENTUM + j;
      fields[place] = conserved.momentum().component(j);
      builder.output(
          (rows, in, out, length) -> store(rows, in[0], fluxes[place]), flux.momentum[j]);
    }
    program = builder.build(Batch.CAPACITY);
  }

  private static FaceReconstruction reconstruction(Setup setup) {
    return switch (setup.reconstruction()) {
      case PPM -> new ParabolicReconstruction();
      case LINEAR -> new LinearReconstruction();
    };
  }

  void addDivergence(Block block, Stage stage, Stretches stretches) {
    for (int n = 0; n < fields.length; n++) {
      fluxes[n] = stage.flux(fields[n]);
      Arrays.fill(fluxes[n], 0, block.arrayLength(), 0);
    }
    limit.setCourantFactor(stage.timeStep() / block.spacing());
    stretches.selectFaces(block, axis);
    faces.sweep(block, stretches, axis, work);
    for (int n = 0; n < fields.length; n++) {
      if (n == MOMENTUM && block.isSpherical()) {
        addRadialMomentum(block, stage);
      } else {
        stage.addFluxDivergence(fields[n], axis, fluxes[n]);
      }
    }
  }

  /**
   * The walls of a shell push on it with P = α√γp times their difference in area. Taking P off both
   * fluxes before they are weighted by area adds that force, and leaves uniform pressure at rest to
   * the last bit. The mesh still sees the flux, for refluxing.
   */
  private void addRadialMomentum(Block block, Stage stage) {
    double[] flux = fluxes[MOMENTUM];
    double[] rate = stage.rate(fields[MOMENTUM]);
    double[] balanced = fluxes[MASS]; // Done with.
    int first = block.index(0, 0, 0);
    int cells = block.interior().size(0);
    for (int i = 0; i < cells; i++) {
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
    stage.addFluxDivergence(fields[MOMENTUM], axis, flux);
    System.arraycopy(balanced, first, rate, first, cells);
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

  /**
   * Stores the fluxes of mass and energy. Electrons and entropy ride on the flux of mass with their
   * upwind values, so they are not mixed where no mass moves.
   */
  private void storeScalars(double[] rows, int[] in, int[] out, int length) {
    double[] totalEnergy = arrays.totalEnergyFlux[axis].values;
    int stride = faces.stride(axis);
    for (int c = 0; c < faces.chunks(); c++) {
      for (int lane = faces.from(c); lane < faces.to(c); lane++) {
        int face = faces.start(c) + lane;
        int n = c * LANES + lane;
        if (isInAtmosphere(face, stride)) {
          continue;
        }
        double mass = rows[in[0] + n];
        int side = (int) (Double.doubleToRawLongBits(mass) >>> (Long.SIZE - 1));
        int donor = face - stride + side * stride;
        double fraction = rows[in[2 + side] + n];
        if (limit.isOverdrawn(donor, mass, fraction) && highOrder[n] > 0) {
          highOrder[n] = 0;
          fellBack = true;
        }
        fluxes[MASS][face] = mass;
        fluxes[ENERGY][face] = rows[in[1] + n];
        fluxes[ELECTRONS][face] = mass * fraction;
        fluxes[ENTROPY][face] = mass * rows[in[4 + side] + n];
        totalEnergy[face] = mass + rows[in[1] + n];
      }
    }
  }

  private void store(double[] rows, int row, double[] flux) {
    int stride = faces.stride(axis);
    for (int c = 0; c < faces.chunks(); c++) {
      for (int lane = faces.from(c); lane < faces.to(c); lane++) {
        int face = faces.start(c) + lane;
        flux[face] = isInAtmosphere(face, stride) ? 0 : rows[row + c * LANES + lane];
      }
    }
  }

  /** Such a face has no flux, whether or not it happens to lie in a stretch of its block. */
  private boolean isInAtmosphere(int face, int stride) {
    double[] density = arrays.density.values;
    return density[face] <= atmosphere && density[face - stride] <= atmosphere;
  }
}
