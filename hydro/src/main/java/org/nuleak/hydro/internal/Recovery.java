package org.nuleak.hydro.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nuleak.con2prim.Con2PrimWorker;
import org.nuleak.con2prim.Condition;
import org.nuleak.con2prim.FluidRows;
import org.nuleak.con2prim.FluidVariable;
import org.nuleak.con2prim.Status;
import org.nuleak.core.internal.rows.GridArray;
import org.nuleak.core.internal.rows.Lanes;
import org.nuleak.hydro.StressEnergy;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.internal.rows.GridKind;
import org.nuleak.mesh.internal.rows.MeshStage;
import org.nuleak.mesh.internal.rows.Sweep;

/**
 * Derives the primitive variables on a box of cells, line by line, and keeps account of what that
 * repairs. One per thread.
 */
public final class Recovery {
  /**
   * The fluxes keep Ye in range through one Euler step. But RK4 applies those of a later stage to
   * the first state, so a cell on the table's edge can lose electrons that it had only just gained.
   */
  private static final double FRACTION_OVERSHOOT = 0.01;

  private final BlockArrays arrays;
  private final Con2PrimWorker worker;
  private final FluidRows rows = FluidRows.unbound();
  private final FluidVariable[] rowNames;
  private final GridArray[] rowSources;
  private final EntropyBalance balance;
  private final RestingAtmosphere restingAtmosphere;
  private final @Nullable Sweep stressEnergy;
  private final CorrectionCounts corrections;
  private final long[] counts = new long[CorrectionCounts.KINDS];
  private final double atmosphere;
  private final double atmosphereEntropy;

  private final boolean usesEntropy;
  private final double interpolatedMark;
  private boolean isInterpolated;

  // The line at hand before its recovery.
  private double[] oldDensity = {};
  private double[] oldMass = {};
  private double[] oldEnergy = {};
  private int[] statuses = {};

  public Recovery(Setup setup, GridKind grid, CorrectionCounts corrections) {
    this.corrections = corrections;
    arrays = new BlockArrays(setup);
    worker = setup.recovery().worker();
    balance = new EntropyBalance(setup, grid, arrays);
    restingAtmosphere = new RestingAtmosphere(setup, grid);
    StressEnergy stored = setup.stressEnergy();
    stressEnergy = stored == null ? null : new StressEnergyFormulas(setup, stored).writer(grid);
    atmosphere = setup.atmosphereDensity();
    atmosphereEntropy = EntropySwitch.finite(setup.recovery().atmosphere().state().entropy());
    usesEntropy = setup.usesEntropy();
    interpolatedMark = EntropySwitch.ofInterpolated(setup.eos());

    Map<FluidVariable, GridArray> sources = rowSources(arrays);
    rowNames = sources.keySet().toArray(FluidVariable[]::new);
    rowSources = sources.values().toArray(GridArray[]::new);
  }

  /** Con2prim writes ε where ρε belongs, and {@link #settle} multiplies it. */
  private static Map<FluidVariable, GridArray> rowSources(BlockArrays arrays) {
    Map<FluidVariable, GridArray> map = new EnumMap<>(FluidVariable.class);
    map.put(FluidVariable.CONSERVED_DENSITY, arrays.mass);
    map.put(FluidVariable.MOMENTUM_X, arrays.momentum[0]);
    map.put(FluidVariable.MOMENTUM_Y, arrays.momentum[1]);
    map.put(FluidVariable.MOMENTUM_Z, arrays.momentum[2]);
    map.put(FluidVariable.CONSERVED_ENERGY, arrays.energy);
    map.put(FluidVariable.CONSERVED_ELECTRONS, arrays.electrons);
    map.put(FluidVariable.DENSITY, arrays.density);
    map.put(FluidVariable.TEMPERATURE, arrays.temperature);
    map.put(FluidVariable.ELECTRON_FRACTION, arrays.electronFraction);
    map.put(FluidVariable.FOUR_VELOCITY_X, arrays.scaledVelocity[0]);
    map.put(FluidVariable.FOUR_VELOCITY_Y, arrays.scaledVelocity[1]);
    map.put(FluidVariable.FOUR_VELOCITY_Z, arrays.scaledVelocity[2]);
    map.put(FluidVariable.LORENTZ_FACTOR, arrays.lorentzFactor);
    map.put(FluidVariable.PRESSURE, arrays.pressure);
    map.put(FluidVariable.SPECIFIC_ENERGY, arrays.internalEnergy);
    map.put(FluidVariable.SOUND_SPEED_SQUARED, arrays.soundSpeedSquared);
    map.put(FluidVariable.LAPSE, arrays.lapse);
    map.put(FluidVariable.METRIC_XX, arrays.metric[0][0]);
    map.put(FluidVariable.METRIC_XY, arrays.metric[0][1]);
    map.put(FluidVariable.METRIC_XZ, arrays.metric[0][2]);
    map.put(FluidVariable.METRIC_YY, arrays.metric[1][1]);
    map.put(FluidVariable.METRIC_YZ, arrays.metric[1][2]);
    map.put(FluidVariable.METRIC_ZZ, arrays.metric[2][2]);
    return map;
  }

  public void derive(Block block, Box cells, Stage stage) {
    bind(block);
    isInterpolated = MeshStage.of(block, stage).isInterpolated();
    double[] isResting =
        stage.cause() == Stage.Cause.NEW_DATA ? null : restingAtmosphere.reset(block, cells, stage);
    for (int k = cells.lower(2); k < cells.upper(2); k++) {
      for (int j = cells.lower(1); j < cells.upper(1); j++) {
        if (isResting == null) {
          completeInitialData(block, cells, j, k);
          recoverLine(block, stage, cells.lower(0), cells.upper(0), j, k);
        } else {
          recoverOthers(block, cells, stage, isResting, j, k);
        }
      }
    }
    counts[CorrectionCounts.ENTROPY] = balance.finish();
    if (stage.cause() == Stage.Cause.UPDATE) {
      corrections.absorb(counts);
    }
    if (stressEnergy != null && stage.cause() != Stage.Cause.PROLONGATION) {
      stressEnergy.run(block, cells, stage);
    }
  }

  private void bind(Block block) {
    arrays.bind(block);
    for (int n = 0; n < rowNames.length; n++) {
      rows.bind(rowNames[n], rowSources[n].values);
    }
    if (statuses.length < block.arrayLength()) {
      statuses = new int[block.arrayLength()];
      rows.bindStatusCodes(statuses);
    }
    int width = block.allCells().size(0);
    if (oldMass.length < width) {
      oldDensity = new double[width];
      oldMass = new double[width];
      oldEnergy = new double[width];
    }
    Arrays.fill(counts, 0);
    balance.begin();
  }

  private void completeInitialData(Block block, Box cells, int j, int k) {
    for (int i = cells.lower(0); i < cells.upper(0); i++) {
      int cell = block.index(i, j, k);
      if (arrays.marks.values[cell] == EntropySwitch.INITIAL) {
        InitialData.scaleVelocity(arrays, block, i, j, k);
        worker.toConserved(rows, cell, 1);
      }
      arrays.marks.values[cell] = EntropySwitch.ENERGY;
    }
  }

  private void recoverOthers(
      Block block, Box cells, Stage stage, double[] isResting, int j, int k) {
    int origin = block.index(0, j, k);
    int end = cells.upper(0);
    int from = nextToRecover(isResting, origin, cells.lower(0), end);
    while (from < end) {
      int to = from + 1;
      while (to < end && isResting[origin + to] == 0) {
        to++;
      }
      recoverLine(block, stage, from, to, j, k);
      from = nextToRecover(isResting, origin, to, end);
    }
  }

  private static int nextToRecover(double[] isResting, int origin, int from, int end) {
    int next = from;
    while (next <= end - Lanes.WIDTH && !Lanes.load(isResting, origin + next).lt(1.0).anyTrue()) {
      next += Lanes.WIDTH;
    }
    while (next < end && isResting[origin + next] != 0) {
      next++;
    }
    return next;
  }

  private void recoverLine(Block block, Stage stage, int from, int to, int j, int k) {
    int first = block.index(from, j, k);
    int length = to - from;
    System.arraycopy(arrays.density.values, first, oldDensity, 0, length);
    System.arraycopy(arrays.mass.values, first, oldMass, 0, length);
    System.arraycopy(arrays.energy.values, first, oldEnergy, 0, length);
    if (worker.recover(rows, first, length) > 0) {
      for (int i = from; i < to; i++) {
        handleFailure(block, stage, i, j, k);
      }
    }
    for (int n = 0; n < length; n++) {
      settle(first + n, n, stage.cause());
    }
  }

  /**
   * A cell under a finer level, or one interpolated from a coarser level, is no result of the
   * scheme, so it takes the nearest valid state. So does one whose Ye a step has carried slightly
   * out of range. Any other failure is fatal.
   */
  private void handleFailure(Block block, Stage stage, int i, int j, int k) {
    int cell = block.index(i, j, k);
    Status status = rows.status(cell);
    if (!status.failed()) {
      return;
    }
    if (!isInterpolated
        && !block.isCovered(i, j, k)
        && !(stage.cause() != Stage.Cause.NEW_DATA && isOvershootOfFraction(status, cell))) {
      throw RecoveryFailure.of(status, RecoveryFailure.place(block, i, j, k), stage, arrays, cell);
    }
    worker.toConserved(rows, cell, 1);
  }

  private boolean isOvershootOfFraction(Status status, int cell) {
    double fraction = arrays.electrons.values[cell] / arrays.mass.values[cell];
    return Math.abs(fraction - arrays.electronFraction.values[cell]) < FRACTION_OVERSHOOT
        && status.conditions().equals(Set.of(Condition.ELECTRON_FRACTION_OUT_OF_RANGE));
  }

  /** Books the repairs of the {@code n}th cell of the line, and finds its entropy. */
  private void settle(int cell, int n, Stage.Cause cause) {
    double density = arrays.density.values[cell];
    double mass = arrays.mass.values[cell];
    boolean wasMatter = oldDensity[n] > atmosphere;
    arrays.internalEnergy.values[cell] *= density;
    if (statuses[cell] != 0) {
      arrays.repairedMass.values[cell] += mass - oldMass[n];
      arrays.repairedEnergy.values[cell] += arrays.energy.values[cell] - oldEnergy[n];
      if (mass != oldMass[n]) {
        arrays.entropyDensity.values[cell] *= mass / oldMass[n];
      }
      if (wasMatter || density > atmosphere) {
        count(Status.of(statuses[cell]));
      }
    }
    if (density <= atmosphere) {
      arrays.entropy.values[cell] = atmosphereEntropy;
      arrays.entropyDensity.values[cell] = atmosphereEntropy * mass;
    } else if (isInterpolated && usesEntropy) {
      arrays.marks.values[cell] = interpolatedMark;
      balance.keepEntropy(cell);
    } else if (cause == Stage.Cause.PROLONGATION) {
      arrays.entropy.values[cell] = arrays.entropyDensity.values[cell] / mass;
    } else {
      if (!wasMatter && usesEntropy && cause != Stage.Cause.NEW_DATA) {
        // Matter that spreads into vacuum meets nothing that could shock it.
        arrays.marks.values[cell] = EntropySwitch.COOLER;
      }
      if (arrays.marks.values[cell] > EntropySwitch.ENERGY) {
        balance.keepEntropy(cell);
      } else {
        balance.keepEnergy(cell);
      }
    }
  }

  private void count(Status status) {
    for (int kind = 0; kind < CorrectionCounts.CONDITIONS.size(); kind++) {
      Condition condition = CorrectionCounts.CONDITIONS.get(kind);
      counts[kind] += status.has(condition) ? 1 : 0;
    }
  }
}
