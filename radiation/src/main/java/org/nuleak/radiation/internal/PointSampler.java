package org.nuleak.radiation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nuleak.hydro.Primitives;
import org.nuleak.leakage.LeakageRows;
import org.nuleak.leakage.PointRows;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;

/**
 * The fields of a mesh at some points. The interpolation is linear, so it makes no new extrema at a
 * star's surface. Its calls are collective.
 */
public final class PointSampler {
  private final Mesh mesh;
  private final double[][] positions;

  public PointSampler(Mesh mesh, PointRows points) {
    this.mesh = mesh;
    this.positions = new double[points.length()][];
    Arrays.setAll(positions, n -> new double[] {points.x()[n], points.y()[n], points.z()[n]});
  }

  /** Returns a row of values for each field. */
  public double[][] sample(List<Field> fields) {
    return mesh.interpolate(fields, positions, 1);
  }

  /**
   * Copies ρ, T and Ye into the rows. Returns a row of values for each of the further fields, which
   * are sampled in the same pass.
   */
  public double[][] sampleMatter(Primitives fluid, LeakageRows rows, List<Field> further) {
    List<Field> fields =
        new ArrayList<>(List.of(fluid.density(), fluid.temperature(), fluid.electronFraction()));
    fields.addAll(further);
    double[][] values = sample(fields);
    System.arraycopy(values[0], 0, rows.density(), 0, positions.length);
    System.arraycopy(values[1], 0, rows.temperature(), 0, positions.length);
    System.arraycopy(values[2], 0, rows.electronFraction(), 0, positions.length);
    return Arrays.copyOfRange(values, 3, values.length);
  }
}
