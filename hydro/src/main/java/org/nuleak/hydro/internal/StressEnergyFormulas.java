package org.nuleak.hydro.internal;

import static org.nuleak.core.internal.rows.Indices.vector;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import jdk.incubator.vector.VectorOperators;
import org.nuleak.core.internal.rows.GridArray;
import org.nuleak.core.internal.rows.GridPoints;
import org.nuleak.core.internal.rows.Lanes;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.hydro.Conserved;
import org.nuleak.hydro.Primitives;
import org.nuleak.hydro.StressEnergy;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.internal.rows.Cells;
import org.nuleak.mesh.internal.rows.FieldFormulas;
import org.nuleak.mesh.internal.rows.GridKind;
import org.nuleak.mesh.internal.rows.Sweep;

/**
 * The projections of the fluid's stress-energy tensor, Galeazzi et al. (2013), Eqs. (9) to (11): E
 * = τ + D, Sᵢ, and Sᵢⱼ = SᵢSⱼ/(E + p) + pγᵢⱼ. The atmosphere is vacuum. Thread-safe.
 */
public final class StressEnergyFormulas implements FieldFormulas {
  private final Setup setup;
  private final StressEnergy fields;

  public StressEnergyFormulas(Setup setup, StressEnergy fields) {
    this.setup = setup;
    this.fields = fields;
  }

  @Override
  public List<Field> fields() {
    return fields.fields();
  }

  @Override
  public Row[] on(Cells cells) {
    Primitives primitives = setup.primitives();
    Conserved conserved = setup.conserved();
    Row density = cells.value(primitives.density());
    Row mass = cells.value(conserved.mass());
    Row pressure = cells.value(primitives.pressure());
    Row perVolume = density.times(cells.value(primitives.lorentzFactor())).over(mass);
    Row energy = mass.plus(cells.value(conserved.energy())).times(perVolume);
    Row[] momentum = vector(i -> cells.value(conserved.momentum())[i].times(perVolume));
    Row perInertia = energy.plus(pressure).reciprocal();
    Row[][] metric = cells.value(setup.geometry().metric());
    List<Row> rows = new ArrayList<>(List.of(energy));
    rows.addAll(List.of(momentum));
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < 3; j++) {
        rows.add(
            momentum[i].times(momentum[j]).times(perInertia).plus(pressure.times(metric[i][j])));
      }
    }
    Row.Condition isMatter = density.isAbove(Row.uniform(setup::atmosphereDensity));
    return Row.fusedOrZero(
        new AnyAbove(
            cells.points(), cells.arrays().of(primitives.density()), setup.atmosphereDensity()),
        rows.stream().map(row -> isMatter.select(row, Row.ZERO)).toArray(Row[]::new));
  }

  /** Returns a sweep that stores the projections in their fields. */
  Sweep writer(GridKind grid) {
    Cells cells = new Cells(grid, RightHandSide.BATCH);
    Row[] rows = on(cells);
    cells.output(cells.set(fields(), field -> rows[fields().indexOf(field)]));
    return new Sweep(cells);
  }

  /** Whether any lane of the batch exceeds a value. */
  private record AnyAbove(GridPoints points, GridArray array, double threshold)
      implements BooleanSupplier {
    @Override
    public boolean getAsBoolean() {
      for (int c = 0; c < points.chunks(); c++) {
        if (Lanes.load(array.values, points.start(c))
            .compare(VectorOperators.GT, threshold)
            .anyTrue()) {
          return true;
        }
      }
      return false;
    }
  }
}
