package org.nuleak.hydro.internal;

import java.util.Arrays;
import org.nuleak.eos.EosEvaluator;
import org.nuleak.eos.EosRows;
import org.nuleak.hydro.Conserved;
import org.nuleak.hydro.NeutrinoSources;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Stage;

/** Adds the neutrino sources to the rates of a block. One per thread. */
final class NeutrinoSweep implements NeutrinoSources.Rates {
  private final NeutrinoSources supplier;
  private final Conserved conserved;
  private final BlockArrays arrays;
  private final EosEvaluator eos;
  private final double atmosphere;
  private final PackedCells byEntropy;
  private final double[] entropyBefore = new double[Batch.CAPACITY];
  private final Variable entropyRate = new Variable();
  private double[] loss = {};
  private double[] fractionRate = {};
  private double timeStep;

  NeutrinoSweep(Setup setup, NeutrinoSources supplier, BlockArrays arrays) {
    this.supplier = supplier;
    this.arrays = arrays;
    conserved = setup.conserved();
    eos = setup.eos().evaluator();
    atmosphere = setup.atmosphereDensity();
    byEntropy = new PackedCells(arrays, this::addEntropySource);
  }

  @Override
  public double[] energyLoss() {
    return loss;
  }

  @Override
  public double[] electronFractionRate() {
    return fractionRate;
  }

  void addSources(Block block, Stage stage, Stretches cells) {
    // Arrays of its own, since the supplier is free to use the stage's scratch space.
    if (loss.length < block.arrayLength()) {
      loss = new double[block.arrayLength()];
      fractionRate = new double[block.arrayLength()];
    }
    Arrays.fill(loss, 0, block.arrayLength(), 0);
    Arrays.fill(fractionRate, 0, block.arrayLength(), 0);
    supplier.supply(block, stage, this);

    timeStep = stage.timeStep();
    entropyRate.values = stage.rate(conserved.entropy());
    double[] energyRate = stage.rate(conserved.energy());
    double[] electronRate = stage.rate(conserved.electrons());
    double[] rateX = stage.rate(conserved.momentum().component(0));
    double[] rateY = stage.rate(conserved.momentum().component(1));
    double[] rateZ = stage.rate(conserved.momentum().component(2));
    for (int s = 0; s < cells.count(); s++) {
      for (int cell = cells.first(s); cell < cells.end(s); cell++) {
        double density = arrays.density.values[cell];
        if (density <= atmosphere || (loss[cell] == 0 && fractionRate[cell] == 0)) {
          continue;
        }
        double lapse = arrays.lapse.values[cell];
        double lorentz = arrays.lorentzFactor.values[cell];
        double emitting = lapse * arrays.mass.values[cell];
        energyRate[cell] -= emitting * loss[cell];
        electronRate[cell] += emitting * fractionRate[cell] / lorentz;
        // D v_j = S_j/(hW)
        double heat = arrays.internalEnergy.values[cell] + arrays.pressure.values[cell];
        double drag = lapse * loss[cell] * density / ((density + heat) * lorentz);
        rateX[cell] -= drag * arrays.momentum[0].values[cell];
        rateY[cell] -= drag * arrays.momentum[1].values[cell];
        rateZ[cell] -= drag * arrays.momentum[2].values[cell];
        if (arrays.marks.values[cell] > EntropySwitch.ENERGY) {
          byEntropy.add(cell);
        }
      }
    }
    byEntropy.flush();
  }

  /**
   * The entropy changes as it would if the losses acted for one step at fixed density. Asking the
   * EOS, rather than using T ds = dε − Σμ dY, needs no chemical potentials and removes the right
   * energy even from a table whose interpolant does not keep the first law.
   */
  private void addEntropySource() {
    EosRows states = byEntropy.states;
    int count = byEntropy.count();
    eos.entropyAtTemperature(states, 0, count);
    for (int n = 0; n < count; n++) {
      int cell = byEntropy.cell(n);
      double properTime = timeStep * arrays.lapse.values[cell] / arrays.lorentzFactor.values[cell];
      double energy = arrays.internalEnergy.values[cell] / states.density()[n];
      entropyBefore[n] = EntropySwitch.finite(states.entropy()[n]);
      states.specificEnergy()[n] = energy - properTime * loss[cell];
      states.electronFraction()[n] += properTime * fractionRate[cell];
    }
    eos.atSpecificEnergy(states, 0, count);
    eos.entropyAtTemperature(states, 0, count);
    for (int n = 0; n < count; n++) {
      int cell = byEntropy.cell(n);
      double change = EntropySwitch.finite(states.entropy()[n]) - entropyBefore[n];
      entropyRate.values[cell] += arrays.mass.values[cell] * change / timeStep;
    }
  }
}
