package org.nuleak.mesh;

import java.util.Optional;

/**
 * A rectangular piece of one refinement level, with the values of all fields on it.
 *
 * <p>Indices are the block's own: interior cells run from 0, and {@link #GHOSTS} ghost cells lie on
 * either side, edges and corners included. A spherical block is one line of cells along x, at y = z
 * = 0, with j = k = 0 and no ghosts along y and z. An axisymmetric block lies in the plane y = 0,
 * with j = 0 and no ghosts along y. On a vertex-centred mesh read "point" for "cell". Lengths are
 * in the unit of the {@link Layout}.
 *
 * <p>The mesh hands a block to one thread at a time. Regridding replaces blocks, so do not keep
 * one.
 */
public interface Block {
  /** The number of ghost cells on each side. */
  int GHOSTS = 3;

  /**
   * Returns the live array of a field, addressed by {@link #index}. This is a hash look-up: call it
   * outside loops over cells.
   *
   * @throws org.nuleak.core.InputException if no system of the mesh lists the field
   */
  double[] values(Field field);

  /** Returns the position of a cell in the arrays of this block. */
  int index(int i, int j, int k);

  /**
   * Returns the distance in the arrays between neighbours along an axis. It is 1 along x, and 0
   * along an axis that the grid lacks.
   */
  int stride(int axis);

  /**
   * Returns the length of this block's arrays. They may have a few places that are no cells, also
   * before and between the lines, so only {@link #index} and {@link #stride} tell where a cell is.
   */
  int arrayLength();

  /** Returns the cells that this block evolves; the lower corner is (0, 0, 0). */
  Box interior();

  /** Returns the interior together with the ghost cells. */
  Box allCells();

  /** Returns the coordinate along an axis of the centre of the cells with that index. */
  double coordinate(int axis, int index);

  /** Returns the width of a cell, which is the same along all axes. */
  double spacing();

  /** Returns the refinement level; 0 is the coarsest. */
  int level();

  /** Returns the position of this block among all blocks of the mesh, coarsest level first. */
  int number();

  /** Returns the interior in the indices of its level, which count from the domain's corner. */
  Box placeInLevel();

  /**
   * Returns the symmetry of the mesh. A block that wraps another should override this: by default
   * it knows of no mirrors.
   */
  default Symmetry symmetry() {
    return isSpherical() ? Symmetry.SPHERICAL : Symmetry.NONE;
  }

  /** Returns whether this is a radial line in spherical symmetry. */
  boolean isSpherical();

  /**
   * Returns the number of the symmetry's {@link Symmetry#axes axes}: 1 if spherical, 2 if
   * axisymmetric, else 3.
   */
  default int dimensions() {
    return symmetry().axes().size();
  }

  /**
   * Returns the coordinate volume of a cell with x index i: Δ³, or that of its whole ring or shell.
   */
  double cellVolume(int i);

  /** Returns the coordinate area of the lower face of a cell with x index i: Δ², 2πxΔ or 4πr². */
  double faceArea(int i);

  /**
   * Returns whether an interior cell lies under a finer level, whose values will replace its own.
   */
  boolean isCovered(int i, int j, int k);

  /**
   * Returns the coordinate volume for which an interior cell stands in {@link Mesh#integrate}: zero
   * if it is covered, and with its images under the mesh's {@link Symmetry} counted.
   */
  double integrationWeight(int i, int j, int k);

  /**
   * Returns the condition on a face of the block that lies on the edge of the domain, and nothing
   * for a face inside it. A symmetry plane, the axis of rotation and the spherical centre are
   * {@link Boundary#REFLECTING}. So is the plane y = 0 of {@link Symmetry#HALF_TURN}, although it
   * is no wall: what leaves through it at x enters at −x.
   */
  Optional<Boundary> boundary(int axis, Side side);
}
