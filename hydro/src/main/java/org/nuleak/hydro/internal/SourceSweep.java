package org.nuleak.hydro.internal;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.core.internal.rows.GridArray;
import org.nuleak.core.internal.rows.Indices;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.core.internal.rows.Store;
import org.nuleak.hydro.Conserved;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.internal.rows.Cells;
import org.nuleak.mesh.internal.rows.GridKind;
import org.nuleak.mesh.internal.rows.Sweep;

/**
 * Adds the geometric sources to the rates of a block, and marks the cells that are to follow their
 * entropy. It needs the fluxes of the same stage. One per thread.
 */
final class SourceSweep {
  private final Sweep sweep;

  SourceSweep(Setup setup, GridKind grid, GridArray[] totalEnergyFlux) {
    Cells cells = new Cells(grid, RightHandSide.BATCH);
    SourceFormulas sources = new SourceFormulas(cells, setup);
    Row.Condition isMatter =
        cells.value(setup.primitives().density()).isAbove(Row.uniform(setup::atmosphereDensity));
    Conserved conserved = setup.conserved();
    List<Store> stores = new ArrayList<>();
    stores.addAll(
        cells.addToRates(
            conserved.momentum().components(),
            Cells.components(Indices.vector(j -> isMatter.select(sources.momentum(j), Row.ZERO)))));
    stores.addAll(
        cells.addToRates(
            List.of(conserved.energy()),
            field -> isMatter.select(sources.energy(totalEnergyFlux), Row.ZERO)));
    cells.output(stores);
    if (setup.usesEntropy()) {
      // Without a step in the potential, every cell keeps its energy.
      Row isAllowed = Row.uniform(() -> setup.keepsEnergy().getAsBoolean() ? 0 : 1);
      Row mark =
          EntropySwitch.mark(
              setup.eos(),
              cells.value(setup.primitives().temperature()),
              sources.potentialStep().times(isAllowed),
              sources.compression());
      cells.output(
          cells.set(List.of(setup.marks()), old -> isMatter.select(mark, cells.value(old))));
    }
    sweep = new Sweep(cells);
  }

  void addSources(Block block, Stage stage, MatterSpans spans) {
    sweep.begin(block, stage);
    spans.addCells(block, sweep);
    sweep.finish();
  }
}
