package org.nuleak.mesh.internal.symmetry;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.nuleak.mesh.Field;

/**
 * Reflections in some of the coordinate planes, and no rotation: a grid of cubes along three axes.
 *
 * @param mirrors has bit n set if the plane normal to axis n is a mirror
 */
record Reflections(int mirrors) implements SymmetryGroup {
  static final Reflections NONE = new Reflections(0b000);
  static final Reflections EQUATOR = new Reflections(0b100);
  static final Reflections ALL_PLANES = new Reflections(0b111);

  private static final List<Integer> ALL_AXES = List.of(0, 1, 2);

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
    return (mirrors >> axis & 1) == 1;
  }

  @Override
  public int copies() {
    return 1 << Integer.bitCount(mirrors);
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

  /** A component cancels against its image if an odd number of its indices cross some mirror. */
  @Override
  public double[] average(double[] tensor) {
    double[] mean = new double[tensor.length];
    for (int n = 0; n < tensor.length; n++) {
      int oddAxes = 0;
      for (int place = 1; place < tensor.length; place *= 3) {
        oddAxes ^= 1 << (n / place % 3);
      }
      mean[n] = (oddAxes & mirrors) == 0 ? tensor[n] : 0;
    }
    return mean;
  }
}
