package org.nuleak.hydro.internal;

import java.util.Arrays;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.CellFunction;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.VectorField;
import org.nuleak.mesh.internal.symmetry.SymmetryGroup;

/**
 * The fluid's angular momentum about the z axis per coordinate volume, √γ (xS_y − ySₓ).
 * Thread-safe.
 */
public record AngularMomentum(VectorField momentum) implements CellFunction {
  @Override
  public Values on(Block block) {
    // The images in a mirror that holds the axis turn the other way.
    double kept = block.symmetry().average(0, 1, 0, -1, 0, 0, 0, 0, 0)[1];
    double[] alongX = block.values(momentum.component(0));
    double[] alongY = block.values(momentum.component(1));
    double[] arms = new double[block.interior().size(0)];
    Arrays.setAll(arms, i -> leverArm(block, i));
    return (i, j, k) -> {
      int cell = block.index(i, j, k);
      return kept * (arms[i] * alongY[cell] - block.coordinate(1, j) * alongX[cell]);
    };
  }

  /** Returns x, or for a ring the mean of x with which the mesh conserves the total. */
  private double leverArm(Block block, int i) {
    SymmetryGroup symmetry = SymmetryGroup.of(block.symmetry());
    Field component = momentum.component(1);
    if (!symmetry.isAzimuthal(component)) {
      return block.coordinate(0, i);
    }
    int ring = block.placeInLevel().lower(0) + i;
    return symmetry.weights(component).cellVolume(ring, block.spacing()) / block.cellVolume(i);
  }
}
