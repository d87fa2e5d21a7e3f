package org.nuleak.spacetime.internal.conformal;

import static org.nuleak.core.internal.rows.Indices.dot;
import static org.nuleak.core.internal.rows.Indices.matrix;
import static org.nuleak.core.internal.rows.Indices.stack;
import static org.nuleak.core.internal.rows.Indices.sum;
import static org.nuleak.core.internal.rows.Indices.symmetric;
import static org.nuleak.core.internal.rows.Indices.vector;

import org.nuleak.core.internal.rows.Indices;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.mesh.internal.rows.FieldDerivatives;

/**
 * The geometry of the conformal metric γ̃ᵢⱼ, whose determinant is one. The evolved Γ̃ⁱ is used only
 * where it is differentiated; elsewhere it is recomputed from the metric.
 */
final class ConformalGeometry {
  final FieldDerivatives[][] metric;

  /** γ̃ⁱʲ. */
  final Row[][] inverse;

  /** Γ̃ᵏᵢⱼ as [k][i][j]. */
  final Row[][][] christoffel;

  /** γ̃ⁱʲΓ̃ᵏᵢⱼ. */
  final Row[] contractedChristoffel;

  /** Γ̃ₖᵢⱼ as [k][i][j]. */
  private final Row[][][] lowered;

  ConformalGeometry(FieldDerivatives[][] metric) {
    this.metric = metric;
    inverse = Indices.cofactors(FieldDerivatives.values(metric));
    lowered = stack(k -> symmetric((i, j) -> christoffelOfFirstKind(k, i, j)));
    christoffel = stack(k -> symmetric((i, j) -> sum(l -> inverse[k][l].times(lowered[l][i][j]))));
    contractedChristoffel = vector(k -> trace(christoffel[k]));
  }

  /** Γ̃ₖᵢⱼ = ½ (∂ᵢγ̃ₖⱼ + ∂ⱼγ̃ₖᵢ − ∂ₖγ̃ᵢⱼ). */
  private Row christoffelOfFirstKind(int k, int i, int j) {
    return metric[k][j].d[i].plus(metric[k][i].d[j]).minus(metric[i][j].d[k]).times(0.5);
  }

  /**
   * R̃ᵢⱼ = −½ γ̃ᵏˡ∂ₖ∂ₗγ̃ᵢⱼ + γ̃ₖ₍ᵢ∂ⱼ₎Γ̃ᵏ + ½ Γ̃ᵏ∂ₖγ̃ᵢⱼ + Γ̃ᵏˡᵢ ∂ₗγ̃ⱼₖ + Γ̃ᵏˡⱼ Γ̃ᵢₖₗ. This is the
   * usual form, with two of its three quadratic terms joined by Γ̃ⱼₖₗ + Γ̃ₖⱼₗ = ∂ₗγ̃ⱼₖ.
   */
  Row[][] ricci(FieldDerivatives[] connection) {
    Row[][][] raised = stack(i -> matrix((k, l) -> dot(inverse[l], christoffel[k][i])));
    return symmetric(
        (i, j) ->
            trace(metric[i][j].dd)
                .times(-0.5)
                .plus(sum(k -> metric[k][i].value.times(connection[k].d[j])).times(0.5))
                .plus(sum(k -> metric[k][j].value.times(connection[k].d[i])).times(0.5))
                .plus(dot(contractedChristoffel, metric[i][j].d).times(0.5))
                .plus(sum(k -> dot(raised[i][k], metric[j][k].d)))
                .plus(dot(raised[j], lowered[i])));
  }

  /** D̃ᵢD̃ⱼu = ∂ᵢ∂ⱼu − Γ̃ᵏᵢⱼ∂ₖu. */
  Row[][] hessian(FieldDerivatives u) {
    return symmetric((i, j) -> u.dd[i][j].minus(sum(k -> christoffel[k][i][j].times(u.d[k]))));
  }

  /** vⁱ = γ̃ⁱʲvⱼ. */
  Row[] raise(Row[] covector) {
    return Indices.times(inverse, covector);
  }

  /** γ̃ⁱʲTᵢⱼ. */
  Row trace(Row[][] tensor) {
    return dot(inverse, tensor);
  }

  /** Tᵢⱼ − ⅓ γ̃ᵢⱼ γ̃ᵏˡTₖₗ. */
  Row[][] traceFree(Row[][] tensor) {
    Row third = trace(tensor).times(1.0 / 3);
    return symmetric((i, j) -> tensor[i][j].minus(metric[i][j].value.times(third)));
  }
}
