package org.nuleak.radiation.internal.profile;

import java.util.List;
import java.util.stream.Stream;
import org.nuleak.eos.ThermalEos;
import org.nuleak.hydro.Geometry;
import org.nuleak.hydro.Hydro;
import org.nuleak.hydro.MatterSources;
import org.nuleak.hydro.Primitives;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Stage;

/**
 * Puts a profile into the fields of a fluid that never moves or changes, in place of the fluid's
 * own system.
 */
record FrozenMatter(RadialProfile profile, Hydro hydro, MatterSources sources)
    implements EvolutionSystem {
  private static final MatterSources.Gains IGNORED =
      new MatterSources.Gains() {
        @Override
        public boolean addInFluidFrame(int cell, double heating, double electronFractionRate) {
          return true;
        }

        @Override
        public boolean addToConserved(
            int cell, double energy, double[] momentum, double electrons) {
          return true;
        }
      };

  @Override
  public List<Field> fields() {
    return Stream.of(
            hydro.geometry().fields(), hydro.primitives().fields(), hydro.conserved().fields())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public boolean readsGhosts(Field field) {
    return false;
  }

  @Override
  public void rightHandSide(Block block, Stage stage) {
    sources.exchange(block, stage, IGNORED);
  }

  @Override
  public void prepare(Block block) {
    block
        .allCells()
        .forEach(
            (i, j, k) ->
                set(block, block.index(i, j, k), profile.at(Math.abs(block.coordinate(0, i)))));
  }

  private void set(Block block, int cell, RadialProfile.Shell shell) {
    Geometry geometry = hydro.geometry();
    Primitives fluid = hydro.primitives();
    double density = shell.density();
    ThermalEos eos = hydro.recovery().eos();
    double energy =
        density == 0
            ? 0
            : eos.atTemperature(
                    eos.densityRange().clamp(density),
                    eos.temperatureRange().clamp(shell.temperature()),
                    eos.electronFractionRange().clamp(shell.electronFraction()))
                .specificEnergy();
    block.values(geometry.lapse())[cell] = shell.lapse();
    block.values(geometry.metric().component(0, 0))[cell] = shell.radialMetric();
    block.values(geometry.metric().component(1, 1))[cell] = 1;
    block.values(geometry.metric().component(2, 2))[cell] = 1;
    block.values(fluid.density())[cell] = density;
    block.values(fluid.temperature())[cell] = shell.temperature();
    block.values(fluid.electronFraction())[cell] = shell.electronFraction();
    block.values(fluid.internalEnergyDensity())[cell] = density * energy;
    block.values(fluid.lorentzFactor())[cell] = 1;
    block.values(hydro.conserved().mass())[cell] = density * Math.sqrt(shell.radialMetric());
  }
}
