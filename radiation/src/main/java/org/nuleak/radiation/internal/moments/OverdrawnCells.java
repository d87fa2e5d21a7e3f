package org.nuleak.radiation.internal.moments;

import java.util.List;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Stage;
import org.nuleak.radiation.internal.CellMask;
import org.nuleak.radiation.internal.FluidExchange;
import org.nuleak.radiation.internal.MatterCells;
import org.nuleak.radiation.internal.NeutrinoMatter;

/**
 * The fluxes of a step also carry off neutrinos that were emitted within it. In a cell that started
 * nearly empty they leave E or N negative until the implicit step, and a floor would create what is
 * missing. So the fluid supplies it, up to what it emits in a step. One per thread.
 */
final class OverdrawnCells {
  private final List<MomentFields> species;
  private final MatterCells row;
  private final FluidExchange exchange;

  /** E and N of each species in turn, with their opacities and equilibrium values. */
  private final double[][] densities;

  private final double[][] opacities;
  private final double[][] equilibria;
  private final double[] supplied;

  /** The species are ν_e, ν̄_e and ν_x, in that order. */
  OverdrawnCells(NeutrinoMatter matter, List<MomentFields> species) {
    this.species = species;
    row = new MatterCells(matter.hydro().primitives(), matter.leakage().cutoffDensity());
    exchange = new FluidExchange(matter);
    supplied = new double[2 * species.size()];
    densities = new double[supplied.length][];
    opacities = new double[supplied.length][];
    equilibria = new double[supplied.length][];
  }

  void refill(Block block, Box cells, Stage stage, CellMask excluded) {
    exchange.begin(block);
    for (int s = 0; s < species.size(); s++) {
      MomentFields one = species.get(s);
      bind(block, 2 * s, one.energy, one.energyAbsorption, one.equilibriumEnergy);
      bind(block, 2 * s + 1, one.number, one.numberAbsorption, one.equilibriumNumber);
    }
    row.forEachRow(
        block,
        cells,
        excluded,
        () -> {
          for (int n = 0; n < row.count(); n++) {
            if (isOverdrawn(row.cell(n))) {
              refill(n, stage.timeStep());
            }
          }
        });
    exchange.finish(block, stage);
  }

  private void refill(int n, double timeStep) {
    int cell = row.cell(n);
    double scale = timeStep * exchange.fluid.lapse[cell] * exchange.fluid.volume(cell);
    for (int m = 0; m < supplied.length; m++) {
      double emitted = scale * opacities[m][cell] * equilibria[m][cell];
      supplied[m] = Math.min(Math.max(0, -densities[m][cell]), emitted);
    }
    exchange.energy = -(supplied[0] + supplied[2] + supplied[4]);
    exchange.electrons = supplied[3] - supplied[1];
    double share = exchange.give(row, n);
    for (int m = 0; m < supplied.length; m++) {
      densities[m][cell] += share * supplied[m];
    }
  }

  private void bind(Block block, int place, Field density, Field opacity, Field equilibrium) {
    densities[place] = block.values(density);
    opacities[place] = block.values(opacity);
    equilibria[place] = block.values(equilibrium);
  }

  private boolean isOverdrawn(int cell) {
    for (double[] density : densities) {
      if (density[cell] < 0) {
        return true;
      }
    }
    return false;
  }
}
