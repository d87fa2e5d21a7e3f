package org.nuleak.hydro.internal;

import org.nuleak.eos.EosEvaluator;
import org.nuleak.eos.EosRows;
import org.nuleak.mesh.internal.rows.GridKind;
import org.nuleak.mesh.internal.symmetry.SymmetryGroup;

/**
 * Makes energy and entropy agree after a recovery: in each cell one of the two is kept, and the
 * other is set from it. Density, velocity and Ye stay. One per thread.
 */
final class EntropyBalance {
  private final BlockArrays arrays;
  private final EosEvaluator eos;
  private final PackedCells byEnergy;
  private final PackedCells byEntropy;
  private final boolean[] isAzimuthal = new boolean[3];
  private long followed;

  EntropyBalance(Setup setup, GridKind grid, BlockArrays arrays) {
    SymmetryGroup symmetry = SymmetryGroup.of(grid.symmetry());
    for (int j = 0; j < 3; j++) {
      isAzimuthal[j] = symmetry.isAzimuthal(setup.conserved().momentum().component(j));
    }
    this.arrays = arrays;
    eos = setup.eos().evaluator();
    byEnergy = new PackedCells(arrays, this::resetEntropy);
    byEntropy = new PackedCells(arrays, this::resetEnergy);
  }

  void begin() {
    byEnergy.clear();
    byEntropy.clear();
    followed = 0;
  }

  void keepEnergy(int cell) {
    byEnergy.add(cell);
  }

  void keepEntropy(int cell) {
    byEntropy.add(cell);
  }

  /** Returns the number of cells whose energy was set from their entropy. */
  long finish() {
    byEntropy.flush();
    byEnergy.flush();
    return followed;
  }

  private void resetEntropy() {
    eos.entropyAtTemperature(byEnergy.states, 0, byEnergy.count());
    for (int n = 0; n < byEnergy.count(); n++) {
      int cell = byEnergy.cell(n);
      double entropy = EntropySwitch.finite(byEnergy.states.entropy()[n]);
      arrays.entropy.values[cell] = entropy;
      arrays.entropyDensity.values[cell] = entropy * arrays.mass.values[cell];
    }
  }

  /**
   * An entropy below that of the EOS's least temperature is kept as it is: raising it would heat
   * the matter a little in every cycle of expansion and compression.
   */
  private void resetEnergy() {
    EosRows states = byEntropy.states;
    for (int n = 0; n < byEntropy.count(); n++) {
      int cell = byEntropy.cell(n);
      states.entropy()[n] = arrays.entropyDensity.values[cell] / arrays.mass.values[cell];
    }
    eos.atEntropy(states, 0, byEntropy.count());
    for (int n = 0; n < byEntropy.count(); n++) {
      int cell = byEntropy.cell(n);
      double ceiling = Math.max(arrays.temperature.values[cell], arrays.marks.values[cell]);
      if (!(states.temperature()[n] <= ceiling)) {
        // In a cell that has nearly emptied, the ratio of two small numbers can be anything.
        keepEnergy(cell);
        continue;
      }
      followed++;
      changeHeat(cell, states.density()[n] * states.specificEnergy()[n], states.pressure()[n]);
      arrays.temperature.values[cell] = states.temperature()[n];
      arrays.soundSpeedSquared.values[cell] = states.soundSpeedSquared()[n];
      arrays.entropy.values[cell] = states.entropy()[n];
    }
  }

  /**
   * At fixed ρ and W, τ changes by W² δ(ρε) + (W² − 1) δp, and S_i in proportion to ρh. An
   * azimuthal momentum is kept instead, with the energy vʲδSⱼ that goes with it, since the grid
   * conserves it; the next recovery finds its velocity.
   */
  private void changeHeat(int cell, double internalEnergy, double pressure) {
    double density = arrays.density.values[cell];
    double lorentz = arrays.lorentzFactor.values[cell];
    double oldEnergy = arrays.internalEnergy.values[cell];
    double oldPressure = arrays.pressure.values[cell];
    double volume = arrays.mass.values[cell] / (density * lorentz);
    double lorentzSquared = lorentz * lorentz;
    double change =
        volume
            * (lorentzSquared * (internalEnergy - oldEnergy)
                + (lorentzSquared - 1) * (pressure - oldPressure));
    double scale = (density + internalEnergy + pressure) / (density + oldEnergy + oldPressure);
    for (int j = 0; j < 3; j++) {
      double[] momentum = arrays.momentum[j].values;
      if (isAzimuthal[j]) {
        change -= arrays.scaledVelocity[j].values[cell] / lorentz * (scale - 1) * momentum[cell];
      } else {
        momentum[cell] *= scale;
      }
    }
    arrays.energy.values[cell] += change;
    arrays.repairedEnergy.values[cell] += change;
    arrays.internalEnergy.values[cell] = internalEnergy;
    arrays.pressure.values[cell] = pressure;
  }
}
