package org.nuleak.spacetime.internal.conformal;

import static org.nuleak.spacetime.internal.grid.Indices.dot;
import static org.nuleak.spacetime.internal.grid.Indices.symmetric;

import java.util.concurrent.atomic.LongAdder;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.spacetime.internal.grid.Cells;
import org.nuleak.spacetime.internal.grid.Indices;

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
    Row scale = dot(oldMetric[0], cofactors[0]).inverseCubeRoot();
    Row[][] metric = symmetric((i, j) -> oldMetric[i][j].times(scale));
    Row thirdOfTrace = dot(cofactors, oldA).times(scale.squared()).times(1.0 / 3);
    Row[][] a = symmetric((i, j) -> oldA[i][j].minus(metric[i][j].times(thirdOfTrace)));
    cells.store(fields.tracelessCurvature, a);
    cells.store(fields.conformalMetric, metric);

    // γᵢⱼ = γ̃ᵢⱼ/W² and Kᵢⱼ = Ãᵢⱼ/W² + ⅓ γᵢⱼK.
    Row overWSquared = w.squared().reciprocal();
    Row thirdOfK =
        formulation.meanCurvature(fields, cells::value).times(overWSquared).times(1.0 / 3);
    cells.store(fields.metric, symmetric((i, j) -> metric[i][j].times(overWSquared)));
    cells.store(
        fields.curvature,
        symmetric((i, j) -> a[i][j].times(overWSquared).plus(metric[i][j].times(thirdOfK))));
  }
}
