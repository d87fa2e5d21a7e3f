package org.nuleak.hydro.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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
  private static final double ROUNDING = 1e-15;

  private final GridArray isResting = new GridArray();
  private final Sweep reset;

  /**
   * On a fixed spacetime, a stage leaves most of the atmosphere as it was, and then nothing need be
   * written.
   */
  private final @Nullable Sweep findUntouched;

  RestingAtmosphere(Setup setup, GridKind grid) {
    reset = reset(setup, grid);
    boolean fixed = setup.geometry().metric().component(0, 0).role() == Field.Role.GIVEN;
    findUntouched = fixed ? findUntouched(setup, grid) : null;
  }

  /** Whatever flows into a cell of atmosphere brings momentum or energy of its own. */
  private Sweep findUntouched(Setup setup, GridKind grid) {
    Cells cells = new Cells(grid, RightHandSide.BATCH);
    Conserved fields = setup.conserved();
    Row[] momentum = cells.value(fields.momentum());
    Row ownEnergy =
        cells
            .value(fields.mass())
            .times(uniform(setup.recovery().atmosphere().state().specificEnergy()));
    Row.Condition wasMatter =
        cells.value(setup.primitives().density()).isAbove(uniform(setup.atmosphereDensity()));
    Row tolerance = ownEnergy.times(ROUNDING).plus(Double.MIN_NORMAL);
    Row.Condition keptEnergy =
        cells.value(fields.energy()).minus(ownEnergy).abs().isBelow(tolerance);
    Row.Condition atRest =
        Indices.sum(i -> momentum[i].abs()).isBelow(Row.constant(Double.MIN_NORMAL));
    cells.output(
        List.of(
            isResting.set(
                wasMatter.select(Row.ZERO, keptEnergy.and(atRest).select(Row.ONE, Row.ZERO)))));
    return new Sweep(cells);
  }

  private Sweep reset(Setup setup, GridKind grid) {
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
    Map<Field, Row> values = new LinkedHashMap<>();
    values.put(fields.repairedMass(), cells.value(fields.repairedMass()).plus(mass.minus(oldMass)));
    values.put(
        fields.repairedEnergy(),
        cells.value(fields.repairedEnergy()).plus(energy.minus(cells.value(fields.energy()))));
    values.put(fields.mass(), mass);
    values.put(fields.energy(), energy);
    values.put(fields.electrons(), mass.times(uniform(gas.electronFraction())));
    values.put(fields.entropy(), mass.times(uniform(EntropySwitch.finite(gas.entropy()))));
    fields.momentum().components().forEach(field -> values.put(field, Row.ZERO));
    List<Store> stores = new ArrayList<>(List.of(isResting.set(flag)));
    stores.addAll(
        cells.set(
            List.copyOf(values.keySet()),
            field -> resting.select(values.getOrDefault(field, Row.ZERO), cells.value(field))));
    cells.output(stores);
    return new Sweep(cells);
  }

  /** Keeps the loop's code the same for every atmosphere. */
  private static Row uniform(double value) {
    return Row.uniform(() -> value);
  }

  /** Resets such cells in a box, and returns an array that is 1 at them and 0 at the others. */
  double[] reset(Block block, Box cells, Stage stage) {
    isResting.values = stage.scratch(0);
    boolean mayBeUntouched = stage.cause() == Stage.Cause.UPDATE;
    (findUntouched != null && mayBeUntouched ? findUntouched : reset).run(block, cells, stage);
    return isResting.values;
  }
}
