package org.nuleak.spacetime.internal.conformal;

import static java.lang.Math.PI;
import static org.nuleak.core.internal.rows.Indices.sum;
import static org.nuleak.core.internal.rows.Indices.symmetric;

import org.nuleak.core.internal.rows.Row;
import org.nuleak.mesh.internal.rows.FieldDerivatives;

/**
 * The evolution equations that all formulations share: Galeazzi et al. (2013), Eqs. (4) to (6), for
 * W = e^(−2φ) and with the full Lie derivatives of tensor densities. Each gives ∂₀ = ∂ₜ − βᵏ∂ₖ of
 * its variable.
 */
final class EvolutionEquations {
  private final Slice s;
  private final ConformalGeometry conformal;
  private final Row alpha;
  private final Row w;
  private final Row traceK;

  EvolutionEquations(Slice slice) {
    s = slice;
    conformal = s.conformal;
    alpha = s.alpha.value;
    w = s.w.value;
    traceK = s.traceK;
  }

  /** ∂₀W = ⅓ W (αK − ∂ₖβᵏ). */
  Row conformalFactorRate() {
    return w.times(alpha.times(traceK).minus(s.divergenceOfShift)).times(1.0 / 3);
  }

  /** ∂₀γ̃ᵢⱼ = ℒ₀γ̃ᵢⱼ − 2αÃᵢⱼ. */
  Row[][] conformalMetricRate() {
    return symmetric(
        (i, j) -> lie(conformal.metric, i, j).minus(alpha.times(s.a[i][j].value).times(2)));
  }

  /** ∂₀Ãᵢⱼ = ℒ₀Ãᵢⱼ + W² [α (Rᵢⱼ − 8πSᵢⱼ) − DᵢDⱼα]ᵀᶠ + α (KÃᵢⱼ − 2ÃᵢₖÃᵏⱼ). */
  Row[][] tracelessCurvatureRate() {
    Row[][] tidal = conformal.traceFree(tidalTerms());
    return symmetric(
        (i, j) -> {
          Row square = sum(k -> s.a[i][k].value.times(s.aMixed[k][j]));
          Row quadratic = traceK.times(s.a[i][j].value).minus(square.times(2));
          return lie(s.a, i, j).plus(tidal[i][j]).plus(alpha.times(quadratic));
        });
  }

  /**
   * W² [α (Rᵢⱼ − 8πSᵢⱼ) − DᵢDⱼα] up to multiples of the metric, which the trace-free part drops:
   * Rᵢⱼ ≃ R̃ᵢⱼ + D̃ᵢD̃ⱼW/W and DᵢDⱼα ≃ D̃ᵢD̃ⱼα + 2∂₍ᵢW∂ⱼ₎α/W. Nothing is divided by W.
   */
  private Row[][] tidalTerms() {

    return symmetric(
        (i, j) -> {
          Row curvature = s.conformalRicci[i][j].minus(s.stress[i][j].times(8 * PI));
          Row cross = s.w.d[i].times(s.alpha.d[j]).plus(s.w.d[j].times(s.alpha.d[i]));
          Row conformalPart = alpha.times(curvature).minus(s.hessianOfLapse[i][j]);
          return w.times(w.times(conformalPart).plus(alpha.times(s.hessianOfW[i][j])).minus(cross));
        });
  }

  /**
   * ℒ₀Tᵢⱼ = Tᵢₖ∂ⱼβᵏ + Tⱼₖ∂ᵢβᵏ − ⅔ Tᵢⱼ∂ₖβᵏ: the Lie derivative of a density of weight −⅔, less its
   * advection.
   */
  private Row lie(FieldDerivatives[][] t, int i, int j) {
    return sum(k -> t[i][k].value.times(s.beta[k].d[j]))
        .plus(sum(k -> t[j][k].value.times(s.beta[k].d[i])))
        .minus(t[i][j].value.times(s.divergenceOfShift).times(2.0 / 3));
  }
}
