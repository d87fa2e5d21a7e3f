package org.nuleak.radiation.internal.moments;

import static org.nuleak.core.internal.rows.Indices.sum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.nuleak.core.internal.rows.GridArray;
import org.nuleak.core.internal.rows.Offset;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.core.internal.rows.Store;
import org.nuleak.hydro.Geometry;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.internal.rows.Cells;
import org.nuleak.mesh.internal.rows.GridKind;
import org.nuleak.mesh.internal.rows.Sweep;
import org.nuleak.radiation.internal.FaceValues;
import org.nuleak.radiation.internal.OpenFaces;
import org.nuleak.radiation.internal.Tally;

/**
 * Adds the divergence of one species' fluxes along one axis to the rates of a block, by the scheme
 * of Radice et al. (2022, Mon. Not. R. Astron. Soc. 512, 1499). One per thread.
 *
 * <pre>
 * flux = (f₋ + f₊)/2 − A λ (δ − minmod(δ₋, δ, δ₊))/2
 * </pre>
 *
 * <p>δ is the rise across the face and λ the speed of light. A = min(1, 1/κΔs) keeps the numerical
 * diffusion in opaque matter near the physical one; it is 1 where the rises alternate in sign.
 */
final class MomentFluxes {
  static final int BATCH = 128;

  private final int axis;
  private final MomentFields fields;
  private final Field lapse;
  private final Cells faces;
  private final Map<Field, GridArray> fluxes = new LinkedHashMap<>();
  private final Sweep sweep;

  MomentFluxes(GridKind grid, int axis, Geometry geometry, MomentFields fields) {
    this.axis = axis;
    this.fields = fields;
    lapse = geometry.lapse();
    faces = new Cells(grid, BATCH);
    Cell below = new Cell(geometry, Offset.along(axis, -1));
    Cell above = new Cell(geometry, Offset.NONE);
    Row speed = below.speed.max(above.speed);
    Row thickness = below.thickness.plus(above.thickness).times(0.5).max(Row.ONE);
    Row[] speeds = Row.fused(speed, speed.over(thickness));

    Map<Field, Function<MomentFormulas, Row>> formulas = new LinkedHashMap<>();
    formulas.put(fields.energy, moments -> moments.fluxOfEnergy(axis));
    formulas.put(fields.number, moments -> moments.fluxOfNumber(axis));
    for (int i : List.of(0, 1, 2)) {
      formulas.put(fields.flux.component(i), moments -> moments.fluxOfMomentum(axis, i));
    }
    formulas.keySet().removeIf(field -> faces.symmetry().independent(field).isEmpty());
    List<Store> stores = new ArrayList<>();
    formulas.forEach(
        (field, formula) -> {
          Row sum = formula.apply(below.moments).plus(formula.apply(above.moments)).rounded();
          GridArray flux = new GridArray();
          fluxes.put(field, flux);
          stores.add(flux.set(sum.minus(dissipation(field, speeds[0], speeds[1])).times(0.5)));
        });
    faces.output(stores);
    sweep = new Sweep(faces);
  }

  /** One of the two cells beside a face. */
  private final class Cell {
    final MomentFormulas moments;

    /** α√γˣˣ + |βˣ|. */
    final Row speed;

    /** κ times the proper width. */
    final Row thickness;

    Cell(Geometry geometry, Offset offset) {
      MetricRows metric = new MetricRows(faces, geometry, offset);
      moments = new MomentFormulas(faces, fields, metric, offset);
      Row perLength = metric.upper[axis][axis].sqrt();
      speed = metric.lapse.times(perLength).plus(metric.shift[axis].abs());
      Row opacity =
          faces.at(fields.energyAbsorption, offset).plus(faces.at(fields.energyScattering, offset));
      thickness = opacity.over(perLength.times(faces.inverseSpacing()));
    }
  }

  private Row dissipation(Field field, Row speed, Row slowed) {
    FaceValues u = new FaceValues(faces, field, axis);
    Row smooth = FaceValues.minmod(u.rise, FaceValues.minmod(u.riseBefore, u.riseAfter));
    Row.Condition alternates =
        u.rise.times(u.riseBefore).max(u.rise.times(u.riseAfter)).isBelow(Row.ZERO);
    return alternates.select(speed, slowed).times(u.rise.minus(smooth)).rounded();
  }

  /** Also tallies what leaves the domain. Nothing enters it. */
  void addDivergence(Block block, Stage stage, Tally tally) {
    fluxes.forEach((field, flux) -> flux.values = stage.flux(field));
    sweep.run(block, FaceValues.faces(block, axis), stage);
    double[] energy = stage.flux(fields.energy);
    double[] number = stage.flux(fields.number);
    double[] alpha = block.values(lapse);
    double duration = stage.weight() * stage.timeStep();
    OpenFaces.forEach(
        block,
        axis,
        (face, cell, outward, area) -> {
          double energyOut = Math.max(0, outward * energy[face]);
          double numberOut = Math.max(0, outward * number[face]);
          energy[face] = outward * energyOut;
          number[face] = outward * numberOut;
          double weight = duration * area;
          double redshift = (alpha[face] + alpha[face - block.stride(axis)]) / 2;
          tally.add(
              fields.species,
              weight * energyOut,
              weight * redshift * energyOut,
              weight * numberOut);
        });
    fluxes.forEach((field, flux) -> stage.addFluxDivergence(field, axis, flux.values));
  }
}
