package org.nuleak.hydro.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nuleak.core.internal.rows.GridArray;
import org.nuleak.core.internal.rows.Indices;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.core.internal.rows.Store;
import org.nuleak.eos.EosState;
import org.nuleak.hydro.Conserved;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.internal.rows.Cells;
import org.nuleak.mesh.internal.rows.GridKind;
import org.nuleak.mesh.internal.rows.Sweep;

/**
 * Keeps up the cells that were atmosphere and stay so, a vector at a time. Their primitives do not
 * change, so they need no recovery: only their conserved fields are reset, and the change is
 * booked. One per thread.
 */
final class RestingAtmosphere {
  private final GridArray isResting = new GridArray();
  private final Sweep sweep;

  RestingAtmosphere(Setup setup, GridKind grid) {
    Cells cells = new Cells(grid, RightHandSide.BATCH);
    Conserved fields = setup.conserved();
    EosState gas = setup.recovery().atmosphere().state();
    Row[][] metric = cells.value(setup.geometry().metric());
    Row volume = Indices.dot(metric[0], Indices.cofactors(metric)[0]).sqrt();
    Row density = cells.value(setup.primitives().density());
    Row oldMass = cells.value(fields.mass());
    Row cut = volume.times(uniform(setup.recovery().atmosphere().cutDensity()));
    // A cell that has never been recovered has the density 0.
    Row.Condition staysThin = density.isAbove(Row.ZERO).and(oldMass.abs().isBelow(cut));
    Row.Condition wasMatter = density.isAbove(uniform(gas.density()));
    Row flag = wasMatter.select(Row.ZERO, staysThin.select(Row.ONE, Row.ZERO));
    Row.Condition resting = flag.isAbove(Row.ZERO);

    Row mass = volume.times(uniform(gas.density())).rounded();
    Row energy = mass.times(uniform(gas.specificEnergy())).rounded();
    Map<Field, Row> reset = new LinkedHashMap<>();
    reset.put(fields.repairedMass(), cells.value(fields.repairedMass()).plus(mass.minus(oldMass)));
    reset.put(
        fields.repairedEnergy(),
        cells.value(fields.repairedEnergy()).plus(energy.minus(cells.value(fields.energy()))));
    reset.put(fields.mass(), mass);
    reset.put(fields.energy(), energy);
    reset.put(fields.electrons(), mass.times(uniform(gas.electronFraction())));
    reset.put(fields.entropy(), mass.times(uniform(EntropySwitch.finite(gas.entropy()))));
    fields.momentum().components().forEach(field -> reset.put(field, Row.ZERO));
    List<Store> stores = new ArrayList<>(List.of(isResting.set(flag)));
    stores.addAll(
        cells.set(
            List.copyOf(reset.keySet()),
            field -> resting.select(reset.getOrDefault(field, Row.ZERO), cells.value(field))));
    cells.output(stores);
    sweep = new Sweep(cells);
  }

  /** Keeps the loop's code the same for every atmosphere. */
  private static Row uniform(double value) {
    return Row.uniform(() -> value);
  }

  /** Resets such cells in a box, and returns an array that is 1 at them and 0 at the others. */
  double[] reset(Block block, Box cells, Stage stage) {
    isResting.values = stage.scratch(0);
    sweep.run(block, cells, stage);
    return isResting.values;
  }
}
