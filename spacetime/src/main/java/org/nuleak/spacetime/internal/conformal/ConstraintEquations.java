package org.nuleak.spacetime.internal.conformal;

import static java.lang.Math.PI;
import static org.nuleak.core.internal.rows.Indices.dot;
import static org.nuleak.core.internal.rows.Indices.sum;
import static org.nuleak.core.internal.rows.Indices.vector;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.core.internal.rows.Store;
import org.nuleak.mesh.internal.rows.Cells;

/**
 * The Hamiltonian and momentum constraints in the conformal variables: Galeazzi et al. (2013), Eqs.
 * (12) and (13).
 */
final class ConstraintEquations {
  private final Slice s;
  private final ConformalGeometry conformal;

  ConstraintEquations(Slice slice) {
    s = slice;
    conformal = s.conformal;
  }

  void store() {
    Row[] momentum = momentum();
    List<Store> stores =
        new ArrayList<>(
            s.cells.set(List.of(s.variables.hamiltonian), field -> hamiltonian().evaluated()));
    stores.addAll(
        s.cells.set(
            s.variables.momentum.components(),
            Cells.components(vector(i -> momentum[i].evaluated()))));
    stores.forEach(store -> s.cells.output(List.of(store)));
  }

  /** ℋ = R + ⅔ K² − ÃᵢⱼÃⁱʲ − 16πE. */
  Row hamiltonian() {
    return ricciScalar()
        .plus(s.traceK.squared().times(2.0 / 3))
        .minus(s.aSquared())
        .minus(s.energy.times(16 * PI));
  }

  /** R = W²R̃ + 4W D̃ⁱD̃ᵢW − 6 D̃ⁱW D̃ᵢW. */
  private Row ricciScalar() {
    Row w = s.w.value;
    return w.squared()
        .times(conformal.trace(s.conformalRicci))
        .plus(w.times(conformal.trace(s.hessianOfW)).times(4))
        .minus(dot(conformal.raise(s.w.d), s.w.d).times(6));
  }

  /** ℳᵢ = D̃ʲÃⱼᵢ + 6Ãʲᵢ∂ⱼφ − ⅔ ∂ᵢK − 8πSᵢ. */
  private Row[] momentum() {
    Row[] dPhi = s.gradientOfPhi();
    return vector(
        i ->
            divergenceOfA(i)
                .plus(sum(j -> s.aMixed[j][i].times(dPhi[j])).times(6))
                .minus(s.gradientOfK[i].times(2.0 / 3))
                .minus(s.momentum[i].times(8 * PI)));
  }

  /** D̃ʲÃⱼᵢ = γ̃ʲᵏ∂ₖÃⱼᵢ − Γ̃ʲÃⱼᵢ − Γ̃ᵏⱼᵢÃʲₖ. */
  private Row divergenceOfA(int i) {
    return sum(j -> dot(conformal.inverse[j], s.a[j][i].d))
        .minus(sum(j -> conformal.contractedChristoffel[j].times(s.a[j][i].value)))
        .minus(sum((j, k) -> conformal.christoffel[k][j][i].times(s.aMixed[j][k])));
  }
}
