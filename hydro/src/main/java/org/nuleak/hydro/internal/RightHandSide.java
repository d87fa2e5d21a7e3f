package org.nuleak.hydro.internal;

import java.util.Arrays;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Stage;

/**
 * The time derivatives of the fluid on one block: fluxes, gravity and other sources. One per
 * thread.
 */
public final class RightHandSide {
  private final BlockArrays arrays;
  private final MatterSpans spans = new MatterSpans();
  private final double atmosphere;
  private final FluxSweep[] fluxes;
  private final SourceSweep gravity;
  private final MatterExchange exchange;

  public RightHandSide(Setup setup, int dimensions) {
    arrays = new BlockArrays(setup);
    atmosphere = setup.atmosphereDensity();
    fluxes = new FluxSweep[dimensions];
    Arrays.setAll(fluxes, axis -> new FluxSweep(setup, arrays, axis, dimensions));
    gravity = new SourceSweep(setup, arrays, dimensions);
    exchange = new MatterExchange(setup, arrays);
  }

  public void add(Block block, Stage stage) {
    arrays.bind(block);
    if (!spans.findMatter(block, arrays.density.values, atmosphere)) {
      return;
    }
    for (int axis = 0; axis < fluxes.length; axis++) {
      arrays.totalEnergyFlux[axis].values = stage.scratch(axis);
      fluxes[axis].addDivergence(block, stage, spans);
    }
    spans.selectCells(block);
    gravity.addSources(block, stage, spans);
    exchange.addSources(block, stage);
  }
}
