package org.nuleak.hydro.internal;

import java.util.Arrays;
import org.nuleak.core.internal.rows.GridArray;
import org.nuleak.hydro.StressEnergy;

/** Writes E, S_i and S_ij from the recovered state of a line of cells. One per thread. */
final class FluidStressEnergy {
  private final BlockArrays arrays;
  private final double atmosphere;
  private final GridArray energy;
  private final GridArray[] momentum;
  private final GridArray[][] stress;

  FluidStressEnergy(Setup setup, StressEnergy fields, BlockArrays arrays) {
    this.arrays = arrays;
    atmosphere = setup.atmosphereDensity();
    energy = arrays.fields.of(fields.energy());
    momentum = arrays.fields.of(fields.momentum());
    stress = arrays.fields.of(fields.stress());
  }

  void write(int first, int end) {
    Arrays.fill(energy.values, first, end, 0);
    for (int i = 0; i < 3; i++) {
      Arrays.fill(momentum[i].values, first, end, 0);
      for (int j = i; j < 3; j++) {
        Arrays.fill(stress[i][j].values, first, end, 0);
      }
    }
    for (int cell = first; cell < end; cell++) {
      if (arrays.density.values[cell] > atmosphere) {
        write(cell);
      }
    }
  }

  /** E = τ + D, and S_ij = S_i S_j/(E + p) + p γ_ij. */
  private void write(int cell) {
    double mass = arrays.mass.values[cell];
    double perVolume = arrays.density.values[cell] * arrays.lorentzFactor.values[cell] / mass;
    double pressure = arrays.pressure.values[cell];
    energy.values[cell] = (mass + arrays.energy.values[cell]) * perVolume;
    double perInertia = 1 / (energy.values[cell] + pressure);
    for (int i = 0; i < 3; i++) {
      momentum[i].values[cell] = arrays.momentum[i].values[cell] * perVolume;
      for (int j = 0; j <= i; j++) {
        stress[i][j].values[cell] =
            momentum[i].values[cell] * momentum[j].values[cell] * perInertia
                + pressure * arrays.metric[i][j].values[cell];
      }
    }
  }
}
