package org.nuleak.spacetime.internal.conformal;

import static java.lang.Math.PI;
import static org.nuleak.core.internal.rows.Indices.dot;
import static org.nuleak.core.internal.rows.Indices.stack;
import static org.nuleak.core.internal.rows.Indices.sum;
import static org.nuleak.core.internal.rows.Indices.symmetric;
import static org.nuleak.core.internal.rows.Indices.vector;

import org.nuleak.core.internal.rows.Indices;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.internal.rows.Cells;
import org.nuleak.mesh.internal.rows.FieldDerivatives;

/**
 * The part of the Weyl tensor that travels outward from the origin. With the radial unit vector nᵏ,
 *
 * <pre>
 * Uᵢⱼ = Rᵢⱼ + KKᵢⱼ − KᵢₖKᵏⱼ − 4πSᵢⱼ − nᵏDₖKᵢⱼ + nᵏD₍ᵢKⱼ₎ₖ,   Ψ₄ = −Uᵢⱼ m̄ⁱm̄ʲ.
 * </pre>
 *
 * <p>Unlike Ψ₄, Uᵢⱼ is a tensor under every symmetry of the mesh. Since m̄ is null and normal to n,
 * multiples of γᵢⱼ and of nᵢ do not count, and are left out.
 */
final class WeylEquations {
  private final Slice s;

  /** ∂ᵢW/W. */
  private final Row[] slope;

  /** The Christoffel symbols of γᵢⱼ, as [k][i][j]. */
  private final Row[][][] christoffel;

  WeylEquations(Slice slice) {
    s = slice;
    slope = vector(i -> s.w.d[i].over(s.w.value));
    Row[] raised = s.conformal.raise(slope);
    // Γᵏᵢⱼ = Γ̃ᵏᵢⱼ − (δᵏᵢ∂ⱼW + δᵏⱼ∂ᵢW − γ̃ᵢⱼγ̃ᵏˡ∂ₗW)/W
    christoffel =
        stack(
            k ->
                symmetric(
                    (i, j) ->
                        s.conformal
                            .christoffel[k][i][j]
                            .minus(k == i ? slope[j] : Row.ZERO)
                            .minus(k == j ? slope[i] : Row.ZERO)
                            .plus(s.conformal.metric[i][j].value.times(raised[k]))));
  }

  void store(TensorField field) {
    Row[] n = radialUnitVector();
    Row overWSquared = s.w.value.squared().reciprocal();
    Row[][] u =
        symmetric(
            (i, j) -> {
              Row curl =
                  sum(
                      k ->
                          n[k].times(
                              gradientOfA(i, j, k)
                                  .plus(gradientOfA(j, i, k))
                                  .times(0.5)
                                  .minus(gradientOfA(k, i, j))));
              return ricci(i, j)
                  .minus(s.stress[i][j].times(4 * PI))
                  .plus(quadratic(i, j).plus(curl).times(overWSquared))
                  .evaluated();
            });
    s.cells.outputOneByOne(s.cells.set(field.components(), Cells.components(u)));
  }

  /** nᵏ = W xᵏ/√(γ̃ᵢⱼxⁱxʲ), and zero at the origin. */
  private Row[] radialUnitVector() {
    Row[] x = vector(s.cells::coordinate);
    Row length =
        dot(Indices.times(FieldDerivatives.values(s.conformal.metric), x), x)
            .plus(Double.MIN_NORMAL)
            .sqrt();
    Row scale = s.w.value.over(length);
    return vector(k -> x[k].times(scale));
  }

  /** Rᵢⱼ ≃ R̃ᵢⱼ + D̃ᵢD̃ⱼW/W. */
  private Row ricci(int i, int j) {
    return s.conformalRicci[i][j].plus(s.hessianOfW[i][j].over(s.w.value));
  }

  /** W² (KKᵢⱼ − KᵢₖKᵏⱼ) ≃ ⅓ KÃᵢⱼ − ÃᵢₖÃᵏⱼ. */
  private Row quadratic(int i, int j) {
    return s.traceK
        .times(s.a[i][j].value)
        .times(1.0 / 3)
        .minus(sum(k -> s.a[i][k].value.times(s.aMixed[k][j])));
  }

  /** W² Dₖ(Ãᵢⱼ/W²), which is all of W² DₖKᵢⱼ that counts. */
  private Row gradientOfA(int k, int i, int j) {
    return s.a[i][j]
        .d[k]
        .minus(slope[k].times(s.a[i][j].value).times(2))
        .minus(sum(l -> christoffel[l][k][i].times(s.a[l][j].value)))
        .minus(sum(l -> christoffel[l][k][j].times(s.a[i][l].value)));
  }
}
