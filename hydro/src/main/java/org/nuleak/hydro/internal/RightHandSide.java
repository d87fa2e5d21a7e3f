package org.nuleak.hydro.internal;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.core.internal.rows.GridArray;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.internal.rows.GridKind;

/**
 * The time derivatives of the fluid on one block: fluxes, gravity and other sources. One per
 * thread.
 */
public final class RightHandSide {
  /**
   * Cells or faces in a batch: the few dozen rows of one program then fit the first-level cache.
   */
  static final int BATCH = 128;

  private final BlockArrays arrays;
  private final MatterSpans spans = new MatterSpans();
  private final double atmosphere;
  private final List<FluxSweep> fluxes = new ArrayList<>();

  /** The numerical flux of √γ(τ + D) along each axis, in scratch space. */
  private final GridArray[] totalEnergyFlux = {new GridArray(), new GridArray(), new GridArray()};

  private final SourceSweep gravity;
  private final MatterExchange exchange;

  public RightHandSide(Setup setup, GridKind grid, EscapedMass escaped) {
    arrays = new BlockArrays(setup);
    atmosphere = setup.atmosphereDensity();
    for (int axis : grid.symmetry().axes()) {
      fluxes.add(new FluxSweep(setup, grid, axis, arrays, totalEnergyFlux[axis], escaped));
    }
    gravity = new SourceSweep(setup, grid, totalEnergyFlux);
    exchange = new MatterExchange(setup, grid.symmetry(), arrays);
  }

  public void add(Block block, Stage stage) {
    arrays.bind(block);
    if (!spans.findMatter(block, arrays.density.values, atmosphere)) {
      return;
    }
    for (int axis = 0; axis < 3; axis++) {
      totalEnergyFlux[axis].values = stage.scratch(axis);
    }
    for (int n = 0; n < fluxes.size(); n++) {
      fluxes.get(n).addDivergence(block, stage, spans);
    }
    gravity.addSources(block, stage, spans);
    exchange.addSources(block, stage);
  }
}
