package org.nuleak.hydro.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.internal.rows.GridArray;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.core.internal.rows.Store;
import org.nuleak.hydro.Conserved;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.internal.rows.Cells;
import org.nuleak.mesh.internal.rows.GridKind;
import org.nuleak.mesh.internal.rows.Sweep;

/** Adds the divergence of the fluxes along one axis to the rates of a block. One per thread. */
final class FluxSweep {
  private final int axis;
  private final List<Field> fields = new ArrayList<>();
  private final List<GridArray> fluxes = new ArrayList<>();
  private final OutflowLimit limit;
  private final Sweep sweep;
  private final EscapedMass escaped;
  private final Field mass;
  private final Field radialMomentum;
  private final @Nullable WallForce walls;

  /** The sweep also leaves the flux of √γ(τ + D) in {@code totalEnergyFlux}. */
  FluxSweep(
      Setup setup,
      GridKind grid,
      int axis,
      BlockArrays arrays,
      GridArray totalEnergyFlux,
      EscapedMass escaped) {
    this.escaped = escaped;
    mass = setup.conserved().mass();
    this.axis = axis;
    Cells faces = new Cells(grid, RightHandSide.BATCH);
    limit = new OutflowLimit(setup, arrays, faces.points(), axis);
    FluxFormulas flux = new FluxFormulas(faces, setup, axis, limit.highOrder());
    Conserved conserved = setup.conserved();
    Map<Field, Row> formulas = new LinkedHashMap<>();
    formulas.put(conserved.mass(), flux.mass);
    formulas.put(conserved.energy(), flux.energy);
    for (int n = 0; n < 3; n++) {
      int j = (axis + n) % 3;
      formulas.put(conserved.momentum().component(j), flux.momentum(j));
    }
    for (PassiveScalar scalar : setup.passiveScalars()) {
      Row upwind = Row.fused(flux.upwind(scalar.specific()))[0];
      formulas.put(scalar.conserved(), flux.mass.times(upwind));
      if (scalar.specific().equals(setup.primitives().electronFraction())) {
        faces.output(limit::markOverdrawnFaces, flux.mass, upwind);
      }
    }

    // A face between two cells of atmosphere has no flux, whether or not it lies in a span.
    FaceStencil density = new FaceStencil(faces, setup.primitives().density(), axis);
    Row atmosphere = Row.uniform(setup::atmosphereDensity);
    Row.Condition hasMatter = density.cell(-1).max(density.cell(0)).isAbove(atmosphere);
    List<Store> stores = new ArrayList<>();
    formulas.keySet().removeIf(field -> faces.symmetry().independent(field).isEmpty());
    formulas.forEach(
        (field, formula) -> {
          GridArray array = new GridArray();
          fields.add(field);
          fluxes.add(array);
          stores.add(array.set(hasMatter.select(formula, Row.ZERO)));
        });
    stores.add(totalEnergyFlux.set(hasMatter.select(flux.mass.plus(flux.energy), Row.ZERO)));
    faces.output(stores);
    sweep = new Sweep(faces, limit::solveBatch);
    radialMomentum = conserved.momentum().component(0);
    walls = axis == 0 && !faces.symmetry().hasEqualCells() ? new WallForce(setup, arrays) : null;
  }

  void addDivergence(Block block, Stage stage, MatterSpans spans) {
    Box active = spans.surroundings();
    for (int n = 0; n < fields.size(); n++) {
      fluxes.get(n).values = stage.flux(fields.get(n));
      clear(block, active, fluxes.get(n).values);
    }
    limit.setCourantFactor(stage.timeStep() / block.spacing());
    sweep.begin(block, stage);
    spans.addFaces(block, axis, sweep);
    sweep.finish();
    escaped.add(block, stage, axis, stage.flux(mass), active);
    for (int n = 0; n < fields.size(); n++) {
      if (walls != null && fields.get(n).equals(radialMomentum)) {
        walls.addWithDivergence(block, stage, fluxes.get(n).values, active);
      } else {
        stage.addFluxDivergence(fields.get(n), axis, fluxes.get(n).values, active);
      }
    }
  }

  /** Zeroes all faces of the cells, plane by plane. */
  private void clear(Block block, Box cells, double[] flux) {
    for (int k = cells.lower(2); k < cells.upper(2) + (axis == 2 ? 1 : 0); k++) {
      int last = block.index(cells.upper(0), cells.upper(1) - (axis == 1 ? 0 : 1), k);
      Arrays.fill(flux, block.index(cells.lower(0), cells.lower(1), k), last + 1, 0);
    }
  }
}
