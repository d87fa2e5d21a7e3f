package org.nuleak.mesh.internal.rows;

import static org.nuleak.core.internal.rows.Indices.sum;
import static org.nuleak.core.internal.rows.Indices.symmetric;
import static org.nuleak.core.internal.rows.Indices.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.nuleak.core.internal.rows.Offset;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.VectorField;
import org.nuleak.mesh.internal.symmetry.SymmetryGroup;

/**
 * The Cartesian partial derivatives of fields under any symmetry: finite differences of fourth
 * order along the grid's axes, and exact ones along the axes that a rotation removes. That is the
 * cartoon method of Alcubierre et al. (2001, Int. J. Mod. Phys. D 10, 273), without its
 * interpolation.
 *
 * <p>Beside the grid a symmetric tensor is T = exp(θₐJₐ) T(grid), where Jₐ generates the rotation
 * from x towards a removed axis a, and θₐ = a/x to second order. So on the grid, with n one of its
 * axes,
 *
 * <pre>
 * ∂ₐT = JₐT/x,   ∂ₙ∂ₐT = (Jₐ∂ₙT − δₙₓ∂ₐT)/x,   ∂ₐ∂ᵦT = δₐᵦ ∂ₓT/x + (JₐJᵦ + JᵦJₐ) T/2x².
 * </pre>
 */
public final class Derivatives {
  private final Cells cells;
  private final SymmetryGroup symmetry;
  private final Row[] shift;
  private final Row overX;
  private final Row firstScale;
  private final Row secondScale;
  private final Row mixedScale;

  /** βⁿ/24Δ and (|βⁿ|/24 + ε/64)/Δ along each axis. */
  private final Row[] advectionWeight;

  private final Row[] dampingWeight;
  private final Map<Field, FieldDerivatives> alongGrid = new HashMap<>();
  private final Map<Field, FieldDerivatives> complete = new HashMap<>();

  /**
   * Advection is along {@code shift}. The dissipation ε δ⁶u/64Δ along each axis is that of Kreiss
   * and Oliger (1973).
   */
  public Derivatives(Cells cells, Row[] shift, double dissipation) {
    this.cells = cells;
    this.shift = shift;
    symmetry = cells.symmetry();
    overX = cells.coordinate(0).reciprocal();
    Batch batch = cells.batch;
    firstScale = Row.uniform(() -> 1 / (1.5 * batch.spacing()));
    secondScale = Row.uniform(() -> 1 / (0.75 * batch.spacing() * batch.spacing()));
    mixedScale = Row.uniform(() -> 1 / (2.25 * batch.spacing() * batch.spacing()));
    Row[][] weights = new Row[3][];
    for (int n = 0; n < 3; n++) {
      Row speed = shift[n].times(1.0 / 24);
      weights[n] =
          Row.fused(
              speed.times(cells.inverseSpacing()),
              speed.abs().plus(Row.uniform(() -> dissipation / 64)).times(cells.inverseSpacing()));
    }
    advectionWeight = vector(n -> weights[n][0]);
    dampingWeight = vector(n -> weights[n][1]);
  }

  public FieldDerivatives of(Field component) {
    return complete.computeIfAbsent(component, this::addRemovedAxes);
  }

  public FieldDerivatives[] of(VectorField vector) {
    return vector.components().stream().map(this::of).toArray(FieldDerivatives[]::new);
  }

  public FieldDerivatives[][] of(TensorField tensor) {
    FieldDerivatives[][] components = new FieldDerivatives[3][3];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        components[i][j] = of(tensor.component(i, j));
      }
    }
    return components;
  }

  /** Returns the differences along the grid, and zero in place of all other derivatives. */
  private FieldDerivatives alongGrid(Field component) {
    return alongGrid.computeIfAbsent(
        symmetry.independent(component).orElse(component), this::differentiate);
  }

  private FieldDerivatives differentiate(Field field) {
    Stencil[] along = new Stencil[3];
    Arrays.setAll(along, n -> stencil(field, Offset.NONE, n));
    Row upwinded =
        sum(
            n ->
                advectionWeight[n]
                    .times(along[n].lopsidedMean())
                    .plus(dampingWeight[n].times(along[n].sixth())));
    Row[] first = vector(n -> along[n].first().times(firstScale));
    Row[] second = vector(n -> along[n].second().times(secondScale));
    Row[] rows =
        Row.fused(
            cells.value(field),
            first[0],
            second[0],
            first[1],
            second[1],
            first[2],
            second[2],
            upwinded);

    Row[] mixed = Row.fused(mixed(field, 0, 1), mixed(field, 0, 2), mixed(field, 1, 2));
    return new FieldDerivatives(
        rows[0],
        vector(n -> rows[1 + 2 * n]),
        symmetric((m, n) -> m == n ? rows[2 + 2 * n] : mixed[m + n - 1]),
        rows[7]);
  }

  /** The first difference along one axis of the first differences along another. */
  private Row mixed(Field field, int inner, int outer) {
    if (!symmetry.hasAxis(outer)) {
      return Row.ZERO;
    }
    Stencil ofDifferences =
        new Stencil(cell -> stencil(field, Offset.along(outer, cell), inner).first().rounded());
    return ofDifferences.first().times(mixedScale);
  }

  private Stencil stencil(Field field, Offset centre, int axis) {
    return new Stencil(
        cell -> symmetry.hasAxis(axis) ? cells.at(field, centre.moved(axis, cell)) : Row.ZERO);
  }

  private FieldDerivatives addRemovedAxes(Field component) {
    FieldDerivatives own = alongGrid(component);
    Function<Field, Row> value = field -> alongGrid(field).value;
    Row[] first =
        vector(
            a -> symmetry.hasAxis(a) ? own.d[a] : rotated(a, value).apply(component).times(overX));
    Row[][] second =
        symmetric(
            (m, n) -> {
              if (symmetry.hasAxis(m) && symmetry.hasAxis(n)) {
                return own.dd[m][n];
              } else if (symmetry.hasAxis(m) || symmetry.hasAxis(n)) {
                int kept = symmetry.hasAxis(m) ? m : n;
                int a = m + n - kept;
                Row turned = rotated(a, field -> alongGrid(field).d[kept]).apply(component);
                return turned.minus(kept == 0 ? first[a] : Row.ZERO).times(overX);
              }
              Row twice =
                  rotated(m, rotated(n, value))
                      .apply(component)
                      .plus(rotated(n, rotated(m, value)).apply(component));
              return twice.times(0.5).times(overX).plus(m == n ? own.d[0] : Row.ZERO).times(overX);
            });
    Row acrossGrid = sum(a -> symmetry.hasAxis(a) ? Row.ZERO : shift[a].times(first[a]));
    return new FieldDerivatives(
        own.value, first, second, own.advectionAndDissipation.plus(acrossGrid));
  }

  /** Applies Jₐ to each index of a tensor in turn: (Jₐv)ₐ = vₓ and (Jₐv)ₓ = −vₐ. */
  private static Function<Field, Row> rotated(int a, Function<Field, Row> tensor) {
    return component -> {
      Row gained = Row.ZERO;
      Row lost = Row.ZERO;
      for (int place = 0; place < component.indices().size(); place++) {
        List<Integer> indices = new ArrayList<>(component.indices());
        int index = indices.get(place);
        indices.set(place, a - index);
        gained = index == a ? gained.plus(tensor.apply(component.withIndices(indices))) : gained;
        lost = index == 0 ? lost.plus(tensor.apply(component.withIndices(indices))) : lost;
      }
      return gained.minus(lost);
    };
  }
}
