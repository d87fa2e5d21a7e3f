package org.nuleak.hydro.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.nuleak.hydro.NeutrinoSources;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Stage;

/**
 * The time derivatives of the fluid on one block: fluxes, gravity and neutrinos. One per thread.
 */
public final class RightHandSide {
  private final BlockArrays arrays;
  private final Stretches stretches = new Stretches();
  private final double atmosphere;
  private final FluxSweep[] fluxes;
  private final SourceSweep gravity;
  private final @Nullable NeutrinoSweep neutrinos;

  public RightHandSide(Setup setup, int dimensions) {
    arrays = new BlockArrays(setup);
    atmosphere = setup.atmosphereDensity();
    fluxes = new FluxSweep[dimensions];
    Arrays.setAll(fluxes, axis -> new FluxSweep(setup, arrays, axis, dimensions));
    gravity = new SourceSweep(setup, arrays, dimensions);
    NeutrinoSources supplier = setup.neutrinos();
    neutrinos = supplier == null ? null : new NeutrinoSweep(setup, supplier, arrays);
  }

  public void add(Block block, Stage stage) {
    arrays.bind(block);
    if (!stretches.findMatter(block, arrays.density.values, atmosphere)) {
      return;
    }
    for (int axis = 0; axis < fluxes.length; axis++) {
      arrays.totalEnergyFlux[axis].values = stage.scratch(axis);
      fluxes[axis].addDivergence(block, stage, stretches);
    }
    stretches.selectCells(block);
    gravity.addSources(block, stage, stretches);
    if (neutrinos != null) {
      neutrinos.addSources(block, stage, stretches);
    }
  }
}
