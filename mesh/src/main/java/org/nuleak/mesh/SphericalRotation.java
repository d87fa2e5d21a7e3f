package org.nuleak.mesh;

import java.util.List;
import java.util.function.Function;

/**
 * Turns components on the x axis into those at any point of a spherically symmetric solution: with
 * n the radial unit vector, Vⁱ = Vˣ nⁱ and Tᵢⱼ = T_yy δᵢⱼ + (T_xx − T_yy) nᵢ nⱼ.
 */
final class SphericalRotation {
  private SphericalRotation() {}

  /** Returns the values as [field][point], given a source of values on the axis at those radii. */
  static double[][] rotate(
      List<Field> fields, double[][] points, Function<List<Field>, double[][]> onAxis) {
    List<Field> needed =
        fields.stream()
            .flatMap(f -> List.of(radial(f), tangential(f)).stream())
            .distinct()
            .toList();
    double[][] known = onAxis.apply(needed);
    double[][] values = new double[fields.size()][points.length];
    for (int n = 0; n < fields.size(); n++) {
      Field field = fields.get(n);
      List<Integer> axes = field.component().axes();
      double[] radial = known[needed.indexOf(radial(field))];
      double[] tangential = known[needed.indexOf(tangential(field))];
      boolean diagonal = axes.size() == 2 && axes.get(0).equals(axes.get(1));
      for (int p = 0; p < points.length; p++) {
        double value = axes.size() == 2 ? radial[p] - tangential[p] : radial[p];
        for (int axis : axes) {
          value *= direction(points[p], axis);
        }
        values[n][p] = diagonal ? value + tangential[p] : value;
      }
    }
    return values;
  }

  private static Field radial(Field field) {
    return field.rank() == 0 ? field : field.component().siblings().get(0);
  }

  private static Field tangential(Field field) {
    return field.rank() < 2
        ? radial(field)
        : field.component().siblings().get(TensorField.position(1, 1));
  }

  private static double direction(double[] point, int axis) {
    double radius = Math.sqrt(point[0] * point[0] + point[1] * point[1] + point[2] * point[2]);
    return radius == 0 ? 0 : point[axis] / radius;
  }
}
