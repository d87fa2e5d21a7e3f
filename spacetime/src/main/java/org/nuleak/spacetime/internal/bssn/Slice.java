package org.nuleak.spacetime.internal.bssn;

import static org.nuleak.spacetime.internal.grid.Indices.dot;
import static org.nuleak.spacetime.internal.grid.Indices.matrix;
import static org.nuleak.spacetime.internal.grid.Indices.sum;
import static org.nuleak.spacetime.internal.grid.Indices.symmetric;
import static org.nuleak.spacetime.internal.grid.Indices.vector;

import org.jspecify.annotations.Nullable;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.spacetime.Matter;
import org.nuleak.spacetime.internal.grid.Cells;
import org.nuleak.spacetime.internal.grid.Derivatives;
import org.nuleak.spacetime.internal.grid.Jet;

/**
 * The state of a time slice as rows, under the symbols of the equations. Indices of Ã move with the
 * conformal metric.
 */
public final class Slice {
  final Variables variables;
  final Cells cells;
  final Derivatives derivatives;
  final ConformalGeometry conformal;

  /** W. */
  final Jet w;

  /** K. */
  final Jet traceK;

  /** Ãᵢⱼ. */
  final Jet[][] a;

  /** The evolved Γ̃ⁱ. */
  final Jet[] connection;

  /** α. */
  final Jet alpha;

  /** βⁱ. */
  final Jet[] beta;

  /** Ãⁱⱼ as [i][j]. */
  final Row[][] aMixed;

  /** Ãⁱʲ. */
  final Row[][] aUpper;

  /** E, Sᵢ and Sᵢⱼ, which are zero in vacuum. */
  final Row energy;

  final Row[] momentum;
  final Row[][] stress;

  public Slice(Cells cells, Variables variables, @Nullable Matter matter, double dissipation) {
    this.cells = cells;
    this.variables = variables;
    derivatives = cells.derivatives(variables.shift, dissipation);
    conformal = new ConformalGeometry(derivatives.of(variables.conformalMetric));
    w = derivatives.of(variables.conformalFactor);
    traceK = derivatives.of(variables.meanCurvature);
    a = derivatives.of(variables.tracelessCurvature);
    connection = derivatives.of(variables.connection);
    alpha = derivatives.of(variables.lapse);
    beta = derivatives.of(variables.shift);
    aMixed = matrix((i, j) -> sum(k -> conformal.inverse[i][k].times(a[k][j].value)));
    aUpper = symmetric((i, j) -> dot(aMixed[i], conformal.inverse[j]));
    energy = matter == null ? Row.ZERO : cells.value(matter.energyDensity());
    momentum = matter == null ? vector(i -> Row.ZERO) : cells.value(matter.momentumDensity());
    stress = matter == null ? symmetric((i, j) -> Row.ZERO) : cells.value(matter.stress());
  }

  /** ÃᵢⱼÃⁱʲ. */
  Row aSquared() {
    return dot(Jet.values(a), aUpper);
  }

  /** ∂ᵢφ = −∂ᵢW/2W. */
  Row[] gradientOfPhi() {
    Row factor = w.value.reciprocal().times(-0.5);
    return vector(i -> w.d[i].times(factor));
  }
}
