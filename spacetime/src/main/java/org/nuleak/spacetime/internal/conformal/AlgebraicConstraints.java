package org.nuleak.spacetime.internal.conformal;

import static org.nuleak.core.internal.rows.Indices.dot;
import static org.nuleak.core.internal.rows.Indices.symmetric;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiConsumer;
import org.nuleak.core.internal.rows.Indices;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.core.internal.rows.Store;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.internal.rows.Cells;

/**
 * Restores det γ̃ = 1 and tr Ã = 0, keeps W and α positive, and derives γᵢⱼ and Kᵢⱼ: Galeazzi et
 * al. (2013), Eqs. (14), (15), (1) and (2).
 */
public final class AlgebraicConstraints {
  /** The least W. Only a cell within a few thousandths of M of a puncture has less. */
  private static final double CONFORMAL_FACTOR_FLOOR = 1e-4;

  private static final double LAPSE_FLOOR = 1e-8;

  private AlgebraicConstraints() {}

  public static void enforce(
      Cells cells, Variables fields, Formulation formulation, LongAdder flooredValues) {
    cells.floored(fields.lapse, LAPSE_FLOOR, flooredValues);
    Row w = cells.floored(fields.conformalFactor, CONFORMAL_FACTOR_FLOOR, flooredValues);
    Row[][] oldMetric = cells.value(fields.conformalMetric);
    Row[][] oldA = cells.value(fields.tracelessCurvature);

    Row[][] cofactors = Indices.cofactors(oldMetric);
    Row scale = Row.fused(dot(oldMetric[0], cofactors[0]))[0].inverseCubeRoot();
    Row[][] metric = symmetric((i, j) -> oldMetric[i][j].times(scale));
    Row thirdOfTrace = dot(cofactors, oldA).times(scale.squared()).times(1.0 / 3);
    Row[][] a = symmetric((i, j) -> oldA[i][j].minus(metric[i][j].times(thirdOfTrace)));

    // γᵢⱼ = γ̃ᵢⱼ/W² and Kᵢⱼ = (Ãᵢⱼ + ⅓ γ̃ᵢⱼK)/W².
    Row overWSquared = w.squared().reciprocal();
    Row thirdOfK = formulation.meanCurvature(fields, cells::value).times(1.0 / 3);
    List<Store> stores = new ArrayList<>();
    BiConsumer<TensorField, Row[][]> set =
        (field, value) -> stores.addAll(cells.set(field.components(), Cells.components(value)));
    set.accept(fields.tracelessCurvature, a);
    set.accept(fields.conformalMetric, metric);
    set.accept(fields.metric, symmetric((i, j) -> metric[i][j].times(overWSquared)));
    set.accept(
        fields.curvature,
        symmetric((i, j) -> a[i][j].plus(metric[i][j].times(thirdOfK)).times(overWSquared)));
    cells.output(stores);
  }
}
