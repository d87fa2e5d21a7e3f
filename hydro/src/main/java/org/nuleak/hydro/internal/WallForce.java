package org.nuleak.hydro.internal;

import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Stage;

/**
 * Where a cell stands for its rotated images, its walls push on it along x with P = α√γp times
 * their difference in area. Taking P off both fluxes before they are weighted by area adds that
 * force, and leaves uniform pressure at rest to the last bit. One per thread.
 */
final class WallForce {
  private final BlockArrays arrays;
  private final Field momentum;
  private final double atmosphere;
  private double[] balanced = {};

  WallForce(Setup setup, BlockArrays arrays) {
    this.arrays = arrays;
    momentum = setup.conserved().momentum().component(0);
    atmosphere = setup.atmosphereDensity();
  }

  /**
   * Adds the force and the divergence along x to the rate of √γSₓ. The mesh sees the flux, for
   * refluxing.
   */
  void addWithDivergence(Block block, Stage stage, double[] flux, Box cells) {
    double[] rate = stage.rate(momentum);
    if (balanced.length < rate.length) {
      balanced = new double[rate.length];
    }
    for (int k = cells.lower(2); k < cells.upper(2); k++) {
      for (int j = cells.lower(1); j < cells.upper(1); j++) {
        for (int i = cells.lower(0); i < cells.upper(0); i++) {
          int cell = block.index(i, j, k);
          double stress = stress(cell);
          double outflow =
              block.faceArea(i + 1) * (flux[cell + 1] - stress)
                  - block.faceArea(i) * (flux[cell] - stress);
          balanced[cell] = rate[cell] - outflow / block.cellVolume(i);
        }
      }
    }
    stage.addFluxDivergence(momentum, 0, flux, cells);
    for (int k = cells.lower(2); k < cells.upper(2); k++) {
      for (int j = cells.lower(1); j < cells.upper(1); j++) {
        int first = block.index(cells.lower(0), j, k);
        System.arraycopy(balanced, first, rate, first, cells.size(0));
      }
    }
  }

  private double stress(int cell) {
    double density = arrays.density.values[cell];
    double volume = arrays.mass.values[cell] / (density * arrays.lorentzFactor.values[cell]);
    return density > atmosphere
        ? arrays.lapse.values[cell] * arrays.pressure.values[cell] * volume
        : 0;
  }
}
