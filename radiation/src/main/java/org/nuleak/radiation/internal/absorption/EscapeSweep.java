package org.nuleak.radiation.internal.absorption;

import static org.nuleak.core.internal.rows.Indices.sum;
import static org.nuleak.core.internal.rows.Indices.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nuleak.core.internal.rows.GridArray;
import org.nuleak.core.internal.rows.Offset;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.hydro.Geometry;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.internal.rows.Cells;
import org.nuleak.mesh.internal.rows.GridKind;
import org.nuleak.mesh.internal.rows.Sweep;
import org.nuleak.radiation.internal.FaceValues;
import org.nuleak.radiation.internal.OpenFaces;

/**
 * Moves the escaping neutrinos along one axis, by an upwind flux with minmod slopes. They fly at
 * the speed of light, down the gradient of the optical depth where the matter is opaque, and away
 * from the masses, along ∇α, where it is transparent. One per thread.
 *
 * <p>One forward Euler step, in the rates of a single stage, serves for the whole time step: only
 * the steady flow matters, and that does not depend on the method in time.
 */
final class EscapeSweep {
  /** ⟨E²⟩ in MeV² of the neutrinos for which opaque and transparent are told apart here. */
  private static final double SQUARED_ENERGY = 300;

  /** The greatest Courant factor at which the Euler step is monotonic in three dimensions. */
  private static final double GREATEST_COURANT_FACTOR = 0.35;

  /**
   * The weight of the direction from the origin, which serves where nothing else has a gradient.
   */
  private static final double LAST_RESORT = 1e-30;

  private static final int BATCH = 128;

  private final int axis;
  private final Cells faces;
  private final Field lapse;
  private final List<Field> fields;
  private final List<GridArray> fluxes = new ArrayList<>();
  private final Sweep sweep;

  /** The speed over that of light, divided by the weight of the stage. */
  private double scale;

  EscapeSweep(GridKind grid, int axis, Geometry geometry, Field depth, List<Field> fields) {
    this.axis = axis;
    this.fields = fields;
    lapse = geometry.lapse();
    faces = new Cells(grid, BATCH);
    Row velocity = Row.fused(velocity(geometry, depth).times(Row.uniform(() -> scale)))[0];
    for (Field field : fields) {
      FaceValues u = new FaceValues(faces, field, axis);
      Row fromBelow = u.below.plus(FaceValues.minmod(u.riseBefore, u.rise).times(0.5));
      Row fromAbove = u.above.minus(FaceValues.minmod(u.rise, u.riseAfter).times(0.5));
      GridArray flux = new GridArray();
      fluxes.add(flux);
      faces.output(
          List.of(
              flux.set(velocity.times(velocity.isAbove(Row.ZERO).select(fromBelow, fromAbove)))));
    }
    sweep = new Sweep(faces);
  }

  /**
   * Returns the neutrinos' speed over that of light. It is less than 1 only for very long steps.
   */
  static double speed(Block block, Stage stage) {
    return Math.min(1, GREATEST_COURANT_FACTOR * block.spacing() / stage.timeStep());
  }

  /** α nⁱ − βⁱ along the axis, with n ∝ ∇α/|∇α| − τ² ∇χ/|∇χ|. */
  private Row velocity(Geometry geometry, Field depth) {
    Row[] inverseMetric = vector(i -> mean(geometry.metric().component(i, i)).reciprocal());
    Row[] uphill = unit(gradient(lapse), inverseMetric);
    Row[] sum = vector(i -> uphill[i].plus(position(i).times(LAST_RESORT)));
    if (depth.role() != Field.Role.LOCAL) {
      Row[] inward = unit(gradient(depth), inverseMetric);
      Row weight = mean(depth).times(SQUARED_ENERGY).rounded().squared();
      Arrays.setAll(sum, i -> sum[i].minus(weight.times(inward[i])));
    }
    Row direction = unit(sum, inverseMetric)[axis].times(inverseMetric[axis]);
    return mean(lapse).times(direction).minus(mean(geometry.shift().component(axis)));
  }

  private static Row[] unit(Row[] covector, Row[] inverseMetric) {
    Row perLength =
        sum(i -> covector[i].squared().times(inverseMetric[i]))
            .plus(Double.MIN_NORMAL)
            .sqrt()
            .reciprocal();
    return vector(i -> covector[i].times(perLength));
  }

  /** x/Δ of the face. */
  private Row position(int i) {
    return faces.coordinate(i).times(faces.inverseSpacing()).rounded().plus(i == axis ? -0.5 : 0);
  }

  private Row mean(Field field) {
    return mean(field, Offset.NONE);
  }

  private Row mean(Field field, Offset offset) {
    return faces
        .at(field, offset.moved(axis, -1))
        .plus(faces.at(field, offset))
        .times(0.5)
        .rounded();
  }

  private Row[] gradient(Field field) {
    return vector(
        i -> {
          if (i == axis) {
            return new FaceValues(faces, field, axis).rise;
          }
          return faces.symmetry().hasAxis(i)
              ? mean(field, Offset.along(i, 1)).minus(mean(field, Offset.along(i, -1))).times(0.5)
              : Row.ZERO;
        });
  }

  void addDivergence(Block block, Stage stage) {
    scale = speed(block, stage) / stage.weight();
    for (int n = 0; n < fields.size(); n++) {
      fluxes.get(n).values = stage.flux(fields.get(n));
    }
    sweep.run(block, FaceValues.faces(block, axis), stage);
    double[] alpha = block.values(lapse);
    for (int n = 0; n < fields.size(); n++) {
      double[] flux = fluxes.get(n).values;
      double[] values = block.values(fields.get(n));
      // The ghosts beyond the domain are copies, and give no direction.
      OpenFaces.forEach(
          block,
          axis,
          (face, cell, outward, area) -> flux[face] = outward * scale * alpha[cell] * values[cell]);
      stage.addFluxDivergence(fields.get(n), axis, flux);
    }
  }
}
