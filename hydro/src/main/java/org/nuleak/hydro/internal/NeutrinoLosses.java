package org.nuleak.hydro.internal;

import java.util.Arrays;
import java.util.function.Supplier;
import org.nuleak.hydro.MatterSources;
import org.nuleak.hydro.NeutrinoSources;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Stage;

/** Passes on the losses that {@link NeutrinoSources} supply as arrays. Thread-safe. */
public final class NeutrinoLosses implements MatterSources {
  private final NeutrinoSources supplier;
  private final Supplier<RateArrays> workspaces = RateArrays::new;

  public NeutrinoLosses(NeutrinoSources supplier) {
    this.supplier = supplier;
  }

  @Override
  public void exchange(Block block, Stage stage, Gains gains) {
    RateArrays rates = stage.workspace(workspaces);
    rates.clear(block.arrayLength());
    supplier.supply(block, stage, rates);
    Box cells = block.interior();
    for (int k = 0; k < cells.size(2); k++) {
      for (int j = 0; j < cells.size(1); j++) {
        int first = block.index(0, j, k);
        for (int cell = first; cell < first + cells.size(0); cell++) {
          if (rates.loss[cell] != 0 || rates.fractionRate[cell] != 0) {
            gains.addInFluidFrame(cell, -rates.loss[cell], rates.fractionRate[cell]);
          }
        }
      }
    }
  }

  /** Arrays of its own, since the supplier is free to use the stage's scratch space. */
  private static final class RateArrays implements NeutrinoSources.Rates {
    private double[] loss = {};
    private double[] fractionRate = {};

    void clear(int length) {
      if (loss.length < length) {
        loss = new double[length];
        fractionRate = new double[length];
      }
      Arrays.fill(loss, 0, length, 0);
      Arrays.fill(fractionRate, 0, length, 0);
    }

    @Override
    public double[] energyLoss() {
      return loss;
    }

    @Override
    public double[] electronFractionRate() {
      return fractionRate;
    }
  }
}
