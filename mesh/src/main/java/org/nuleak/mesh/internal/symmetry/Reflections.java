package org.nuleak.mesh.internal.symmetry;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nuleak.mesh.Field;

/**
 * Finitely many images, each with some axes reversed: a grid of cubes along three axes.
 *
 * @param reversals for each axis, the axes as bits that are reversed beyond its plane at 0; none if
 *     the grid goes on there. One bit is a mirror, and two are a turn by 180°.
 */
record Reflections(List<Integer> reversals, int copies) implements SymmetryGroup {
  static final Reflections NONE = of(0, 0, 0);
  static final Reflections EQUATOR = of(0, 0, 0b100);
  static final Reflections ALL_PLANES = of(0b001, 0b010, 0b100);
  static final Reflections HALF_TURN = of(0, 0b011, 0b100);

  private static final List<Integer> ALL_AXES = List.of(0, 1, 2);

  private static Reflections of(Integer... reversals) {
    return new Reflections(
        List.of(reversals), 1 << Stream.of(reversals).filter(axes -> axes != 0).count());
  }

  @Override
  public List<Integer> axes() {
    return ALL_AXES;
  }

  @Override
  public boolean isIsotropic() {
    return false;
  }

  @Override
  public boolean hasAxis(int axis) {
    return true;
  }

  @Override
  public boolean reflects(int axis) {
    return reversals.get(axis) != 0;
  }

  @Override
  public int reversedAcross(int axis) {
    return reversals.get(axis);
  }

  @Override
  public Optional<Field> independent(Field component) {
    return Optional.of(component);
  }

  @Override
  public CellWeights cells() {
    return CellWeights.CUBES;
  }

  @Override
  public double coordinateOnGrid(double[] point, int axis) {
    return point[axis];
  }

  @Override
  public double[] nearestFixedPoint(double[] point) {
    return point.clone();
  }

  @Override
  public double[][] rotateToPoints(
      List<Field> fields, double[][] points, Function<List<Field>, double[][]> onGrid) {
    return onGrid.apply(fields);
  }

  /** A component cancels against its image if an odd number of its indices are reversed there. */
  @Override
  public double[] average(double[] tensor) {
    double[] mean = new double[tensor.length];
    for (int n = 0; n < tensor.length; n++) {
      int oddAxes = 0;
      for (int place = 1; place < tensor.length; place *= 3) {
        oddAxes ^= 1 << (n / place % 3);
      }
      mean[n] = isOddInSomeImage(oddAxes) ? 0 : tensor[n];
    }
    return mean;
  }

  private boolean isOddInSomeImage(int oddAxes) {
    return reversals.stream().anyMatch(reversed -> Integer.bitCount(reversed & oddAxes) % 2 == 1);
  }
}
