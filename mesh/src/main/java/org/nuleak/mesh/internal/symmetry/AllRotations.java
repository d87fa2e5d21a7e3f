package org.nuleak.mesh.internal.symmetry;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nuleak.mesh.Field;

/**
 * Spherical symmetry: a line of shells along the positive x axis. With n the radial unit vector, Vⁱ
 * = Vˣ nⁱ and Tᵢⱼ = T_yy δᵢⱼ + (T_xx − T_yy) nᵢ nⱼ.
 */
enum AllRotations implements SymmetryGroup {
  GROUP;

  private static final List<Integer> RADIAL_AXIS = List.of(0);

  @Override
  public List<Integer> axes() {
    return RADIAL_AXIS;
  }

  @Override
  public boolean isIsotropic() {
    return true;
  }

  @Override
  public boolean hasAxis(int axis) {
    return axis == 0;
  }

  @Override
  public boolean reflects(int axis) {
    return axis == 0;
  }

  @Override
  public int copies() {
    return 1;
  }

  @Override
  public Optional<Field> independent(Field component) {
    if (component.isOdd(1) || component.isOdd(2)) {
      return Optional.empty();
    }
    return Optional.of(component.indices().contains(2) ? tangential(component) : component);
  }

  @Override
  public CellWeights cells() {
    return CellWeights.SHELLS;
  }

  @Override
  public double coordinateOnGrid(double[] point, int axis) {
    return axis == 0 ? radius(point) : 0;
  }

  @Override
  public double[] nearestFixedPoint(double[] point) {
    return new double[3];
  }

  @Override
  public double[][] rotateToPoints(
      List<Field> fields, double[][] points, Function<List<Field>, double[][]> onGrid) {
    List<Field> needed =
        fields.stream().flatMap(f -> Stream.of(radial(f), tangential(f))).distinct().toList();
    double[][] known = onGrid.apply(needed);
    double[][] values = new double[fields.size()][points.length];
    for (int n = 0; n < fields.size(); n++) {
      Field field = fields.get(n);
      List<Integer> indices = field.indices();
      double[] radial = known[needed.indexOf(radial(field))];
      double[] tangential = known[needed.indexOf(tangential(field))];
      boolean diagonal = indices.size() == 2 && indices.get(0).equals(indices.get(1));
      for (int p = 0; p < points.length; p++) {
        double value = indices.size() == 2 ? radial[p] - tangential[p] : radial[p];
        for (int axis : indices) {
          value *= direction(points[p], axis);
        }
        values[n][p] = diagonal ? value + tangential[p] : value;
      }
    }
    return values;
  }

  /** Only multiples of 1 and of δᵢⱼ look the same from every side. */
  @Override
  public double[] average(double[] tensor) {
    if (tensor.length < 9) {
      return tensor.length == 1 ? tensor.clone() : new double[3];
    }
    double third = (tensor[0] + tensor[4] + tensor[8]) / 3;
    return new double[] {third, 0, 0, 0, third, 0, 0, 0, third};
  }

  private static Field radial(Field field) {
    return field.withIndices(Collections.nCopies(field.indices().size(), 0));
  }

  private static Field tangential(Field field) {
    return field.indices().size() < 2 ? radial(field) : field.withIndices(List.of(1, 1));
  }

  private static double radius(double[] point) {
    return Math.sqrt(point[0] * point[0] + point[1] * point[1] + point[2] * point[2]);
  }

  private static double direction(double[] point, int axis) {
    double radius = radius(point);
    return radius == 0 ? 0 : point[axis] / radius;
  }
}
