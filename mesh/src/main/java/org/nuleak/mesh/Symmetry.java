package org.nuleak.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nuleak.core.InputException;
import org.nuleak.mesh.internal.symmetry.SymmetryGroup;

/** A symmetry of the solution, which spares the mesh a part of the domain. */
public enum Symmetry {
  /** The whole domain is evolved. */
  NONE,
  /** Reflection in the plane z = 0: the half with z ≥ 0 is evolved. */
  BITANT,
  /** Reflection in all three coordinate planes: the eighth with x, y, z ≥ 0 is evolved. */
  OCTANT,
  /** Rotation about the origin: one line of cells along the positive x axis is evolved. */
  SPHERICAL,
  /**
   * Rotation about the z axis, and reflection in the plane z = 0: the part of the plane y = 0 with
   * x, z ≥ 0 is evolved. The y component of a vector is the azimuthal one. For a conserved vector
   * the mesh keeps that component's moment about the axis, the angular momentum.
   */
  AXISYMMETRIC,
  /**
   * Rotation by 180° about the z axis, and reflection in the plane z = 0, as in a binary of equal
   * stars: the quarter with y, z ≥ 0 is evolved. The grid must be cell-centred.
   */
  HALF_TURN;

  /**
   * Returns whether the evolved part of the domain starts at 0 on this axis, with an image of it
   * beyond.
   */
  public boolean reflects(int axis) {
    return SymmetryGroup.of(this).reflects(axis);
  }

  /** Returns the axes along which the grid has cells, in rising order; x is always one of them. */
  public List<Integer> axes() {
    return SymmetryGroup.of(this).axes();
  }

  /** Returns whether the grid may be vertex-centred, which no rotation allows. */
  public boolean allowsVertexCentring() {
    return axes().size() == 3
        && axes().stream().allMatch(face -> SymmetryGroup.of(this).reversedAlong(face).isEmpty());
  }

  /**
   * Returns a point and its distinct mirror images, each as x, y, z. A configuration has this
   * symmetry only if it has a like body at every image of a body's centre.
   */
  public List<double[]> mirrorImages(double x, double y, double z) {
    List<double[]> images = new ArrayList<>(List.of(new double[] {x, y, z}));
    for (int axis = 0; axis < 3; axis++) {
      if (reflects(axis)) {
        for (double[] point : List.copyOf(images)) {
          int reversed = SymmetryGroup.of(this).reversedAcross(axis);
          double[] image = new double[3];
          Arrays.setAll(image, n -> (reversed >> n & 1) == 1 ? 0 - point[n] : point[n]);
          if (images.stream()
              .noneMatch(
                  known -> known[0] == image[0] && known[1] == image[1] && known[2] == image[2])) {
            images.add(image);
          }
        }
      }
    }
    return List.copyOf(images);
  }

  /**
   * Returns the mean of a scalar, vector or tensor over all its images. {@link Mesh#integrate} and
   * {@link Block#integrationWeight} count an image like the cell itself; the mean of such integrals
   * of Cartesian components is their true integral over the whole domain. In an octant, for
   * example, the momentum ∫Sᵢ and the angular momentum ∫(xᵢSⱼ − xⱼSᵢ) come out as zero.
   *
   * @param components 1, 3 or 9 numbers; those of a tensor row by row
   * @throws InputException for any other number of components
   */
  public double[] average(double... components) {
    if (components.length != 1 && components.length != 3 && components.length != 9) {
      throw new InputException(
          "A scalar, vector or tensor has 1, 3 or 9 components, not " + components.length + ".");
    }
    return SymmetryGroup.of(this).average(components);
  }
}
