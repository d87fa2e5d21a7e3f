package org.nuleak.mesh.internal.symmetry;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nuleak.mesh.Field;

/**
 * Rotations about the z axis, and the reflection in z: a quarter of the plane y = 0, each cell of
 * which stands for a ring. There x is the distance from the axis, and y the azimuthal direction.
 * With rotation no component vanishes.
 */
enum AxialRotations implements SymmetryGroup {
  GROUP;

  private static final List<Integer> MERIDIONAL_AXES = List.of(0, 2);
  private static final List<Integer> AZIMUTHAL = List.of(1);

  @Override
  public List<Integer> axes() {
    return MERIDIONAL_AXES;
  }

  @Override
  public boolean hasAxis(int axis) {
    return axis != 1;
  }

  @Override
  public boolean isIsotropic() {
    return false;
  }

  @Override
  public boolean reflects(int axis) {
    return axis != 1;
  }

  /** Beyond the axis lies the grid turned by 180°. */
  @Override
  public int reversedAcross(int axis) {
    return axis == 0 ? 0b011 : 1 << axis;
  }

  @Override
  public int copies() {
    return 2;
  }

  @Override
  public Optional<Field> independent(Field component) {
    return Optional.of(component);
  }

  @Override
  public CellWeights cells() {
    return CellWeights.RINGS;
  }

  @Override
  public CellWeights weights(Field conserved) {
    return isAzimuthal(conserved) ? CellWeights.RING_MOMENTS : CellWeights.RINGS;
  }

  @Override
  public boolean isAzimuthal(Field component) {
    return component.indices().equals(AZIMUTHAL);
  }

  @Override
  public double coordinateOnGrid(double[] point, int axis) {
    return axis == 0 ? distanceFromAxis(point) : axis == 1 ? 0 : point[2];
  }

  @Override
  public double[] nearestFixedPoint(double[] point) {
    return new double[] {0, 0, point[2]};
  }

  /** Each index turns by the point's azimuth: Tᵢⱼ = Rᵢₖ Rⱼₗ Tₖₗ(grid). */
  @Override
  public double[][] rotateToPoints(
      List<Field> fields, double[][] points, Function<List<Field>, double[][]> onGrid) {
    List<Field> needed =
        fields.stream()
            .flatMap(field -> mixedIndices(field).stream().map(field::withIndices))
            .distinct()
            .toList();
    double[][] known = onGrid.apply(needed);
    double[][] values = new double[fields.size()][points.length];
    for (int n = 0; n < fields.size(); n++) {
      List<Integer> indices = fields.get(n).indices();
      for (List<Integer> source : mixedIndices(fields.get(n))) {
        double[] unturned = known[needed.indexOf(fields.get(n).withIndices(source))];
        for (int p = 0; p < points.length; p++) {
          double term = unturned[p];
          for (int place = 0; place < indices.size(); place++) {
            term *= rotation(points[p], indices.get(place), source.get(place));
          }
          values[n][p] += term;
        }
      }
    }
    return values;
  }

  /** What is left is a scalar, T_zz, and the trace and the antisymmetric part in the plane. */
  @Override
  public double[] average(double[] tensor) {
    if (tensor.length < 9) {
      return tensor.length == 1 ? tensor.clone() : new double[3];
    }
    double diagonal = (tensor[0] + tensor[4]) / 2;
    double skew = (tensor[1] - tensor[3]) / 2;
    return new double[] {diagonal, skew, 0, -skew, diagonal, 0, 0, 0, tensor[8]};
  }

  /** Returns the indices of the components that a rotation mixes into one. */
  private static List<List<Integer>> mixedIndices(Field component) {
    List<List<Integer>> all = List.of(List.of());
    for (int index : component.indices()) {
      List<Integer> mixed = index == 2 ? List.of(2) : List.of(0, 1);
      all =
          all.stream()
              .flatMap(
                  first ->
                      mixed.stream()
                          .map(next -> Stream.concat(first.stream(), Stream.of(next)).toList()))
              .toList();
    }
    return all;
  }

  /** Rᵢₖ for two indices that mix. A point on the axis has the azimuth 0. */
  private static double rotation(double[] point, int i, int k) {
    double distance = distanceFromAxis(point);
    if (i == 2 || distance == 0) {
      return i == k ? 1 : 0;
    }
    return (i == k ? point[0] : i > k ? point[1] : -point[1]) / distance;
  }

  private static double distanceFromAxis(double[] point) {
    return Math.sqrt(point[0] * point[0] + point[1] * point[1]);
  }
}
