package org.nuleak.mesh.internal.symmetry;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Symmetry;

/**
 * The rotations and reflections that leave a solution unchanged, and all that follows from them for
 * a grid. Reflections cut the domain at mirrors. A rotation from x towards another axis removes
 * that axis: the grid keeps only its coordinate 0, and each cell stands for all its rotated images.
 * Derivatives along a removed axis follow from that rotation. The x axis is never removed.
 *
 * <p>Implementations are immutable and thread-safe.
 */
public interface SymmetryGroup {
  static SymmetryGroup of(Symmetry symmetry) {
    return switch (symmetry) {
      case NONE -> Reflections.NONE;
      case BITANT -> Reflections.EQUATOR;
      case OCTANT -> Reflections.ALL_PLANES;
      case HALF_TURN -> Reflections.HALF_TURN;
      case SPHERICAL -> AllRotations.GROUP;
      case AXISYMMETRIC -> AxialRotations.GROUP;
    };
  }

  /** Returns the axes along which the grid has cells, rather than a rotation in their place. */
  List<Integer> axes();

  boolean hasAxis(int axis);

  /** Returns whether the rotations carry any direction into any other. */
  boolean isIsotropic();

  /** Returns whether the evolved part starts at a mirror at 0 on an axis. */
  boolean reflects(int axis);

  /**
   * Returns the axes, as bits, that are reversed in the image beyond such a mirror: its normal, and
   * one more if the image is the grid turned by 180°.
   */
  default int reversedAcross(int axis) {
    return 1 << axis;
  }

  /** Returns the other axes of the grid that are reversed beyond the plane at 0 on an axis. */
  default List<Integer> reversedAlong(int face) {
    return axes().stream()
        .filter(axis -> reflects(face) && axis != face && (reversedAcross(face) >> axis & 1) == 1)
        .toList();
  }

  /** Returns how many copies of the evolved part, with its cells' volumes, make up the domain. */
  int copies();

  /**
   * Returns the component that determines this one on the grid: itself, one that is equal to it, or
   * nothing if it vanishes there.
   */
  Optional<Field> independent(Field component);

  /** Returns whether all cells of a level are cubes, so that no weight depends on x. */
  default boolean hasEqualCells() {
    return cells() == CellWeights.CUBES;
  }

  /** Returns the coordinate volumes and areas of the cells. */
  CellWeights cells();

  /** Returns the weights under which a conserved field keeps its total. */
  default CellWeights weights(Field conserved) {
    return cells();
  }

  /**
   * Returns whether a component of a vector points along a rotation and need not vanish, so that it
   * grows in proportion to x near the axis.
   */
  default boolean isAzimuthal(Field component) {
    return false;
  }

  /**
   * Returns a coordinate of the point to which the rotations carry a point onto the grid's axes.
   */
  double coordinateOnGrid(double[] point, int axis);

  /** Returns the nearest point that the rotations leave in place, such as a body's centre must. */
  double[] nearestFixedPoint(double[] point);

  /**
   * Returns fields at points anywhere, as [field][point].
   *
   * @param onGrid gives any fields at those points' {@link #coordinateOnGrid images on the grid}
   */
  double[][] rotateToPoints(
      List<Field> fields, double[][] points, Function<List<Field>, double[][]> onGrid);

  /** Returns the mean over all images of a tensor with 1, 3 or 9 components, last index fastest. */
  double[] average(double[] tensor);
}
