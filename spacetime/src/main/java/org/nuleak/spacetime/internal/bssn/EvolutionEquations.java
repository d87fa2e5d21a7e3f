package org.nuleak.spacetime.internal.bssn;

import static java.lang.Math.PI;
import static org.nuleak.spacetime.internal.grid.Indices.dot;
import static org.nuleak.spacetime.internal.grid.Indices.sum;
import static org.nuleak.spacetime.internal.grid.Indices.symmetric;
import static org.nuleak.spacetime.internal.grid.Indices.vector;

import org.nuleak.core.internal.rows.Row;
import org.nuleak.spacetime.ShiftCondition;
import org.nuleak.spacetime.Slicing;
import org.nuleak.spacetime.internal.grid.Cells;
import org.nuleak.spacetime.internal.grid.Jet;

/**
 * The BSSNOK evolution equations of Galeazzi et al. (2013), Sec. II A, for W = e^(−2φ) and with the
 * full Lie derivatives of tensor densities. A jet's {@code transport} is its βᵏ∂ₖ term, together
 * with the dissipation.
 */
public final class EvolutionEquations {
  private final Slice s;
  private final ConformalGeometry conformal;
  private final Row alpha;
  private final Row w;
  private final Row traceK;
  private final Row divergenceOfShift;
  private final Row[][] hessianOfLapse;

  public EvolutionEquations(Slice slice) {
    s = slice;
    conformal = s.conformal;
    alpha = s.alpha.value;
    w = s.w.value;
    traceK = s.traceK.value;
    divergenceOfShift = sum(k -> s.beta[k].d[k]);
    hessianOfLapse = conformal.hessian(s.alpha);
  }

  /** Adds the rates of all evolved fields. */
  public void addRates(Slicing slicing, ShiftCondition shiftCondition) {
    Cells cells = s.cells;
    Variables fields = s.variables;
    Row[] source = connectionSource();
    cells.addRate(fields.conformalMetric, conformalMetricRate());
    cells.addRate(fields.conformalFactor, conformalFactorRate());
    cells.addRate(fields.connection, vector(i -> s.connection[i].transport.plus(source[i])));
    new GaugeEquations(s).addRates(slicing, shiftCondition, source);
    cells.addRate(fields.meanCurvature, meanCurvatureRate());
    cells.addRate(fields.tracelessCurvature, tracelessCurvatureRate());
  }

  /** ∂ₜW = βᵏ∂ₖW + ⅓ W (αK − ∂ₖβᵏ). */
  private Row conformalFactorRate() {
    return s.w.transport.plus(w.times(alpha.times(traceK).minus(divergenceOfShift)).times(1.0 / 3));
  }

  /** ∂ₜγ̃ᵢⱼ = ℒγ̃ᵢⱼ − 2αÃᵢⱼ. */
  private Row[][] conformalMetricRate() {
    return symmetric(
        (i, j) -> lie(conformal.metric, i, j).minus(alpha.times(s.a[i][j].value).times(2)));
  }

  /** ∂ₜK = βᵏ∂ₖK − DⁱDᵢα + α [ÃᵢⱼÃⁱʲ + ⅓ K² + 4π (E + S)]. */
  private Row meanCurvatureRate() {
    Row matter = s.energy.plus(w.squared().times(conformal.trace(s.stress))).times(4 * PI);
    Row focusing = s.aSquared().plus(traceK.squared().times(1.0 / 3)).plus(matter);
    return s.traceK.transport.minus(laplacianOfLapse()).plus(alpha.times(focusing));
  }

  /** DⁱDᵢα = W² D̃ⁱD̃ᵢα − W D̃ⁱW D̃ᵢα. */
  private Row laplacianOfLapse() {
    return w.times(
        w.times(conformal.trace(hessianOfLapse)).minus(dot(conformal.raise(s.w.d), s.alpha.d)));
  }

  /** ∂ₜÃᵢⱼ = ℒÃᵢⱼ + W² [α (Rᵢⱼ − 8πSᵢⱼ) − DᵢDⱼα]ᵀᶠ + α (KÃᵢⱼ − 2ÃᵢₖÃᵏⱼ). */
  private Row[][] tracelessCurvatureRate() {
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
    Row[][] ricci = conformal.ricci(s.connection);
    Row[][] hessianOfW = conformal.hessian(s.w);
    return symmetric(
        (i, j) -> {
          Row curvature = ricci[i][j].minus(s.stress[i][j].times(8 * PI));
          Row cross = s.w.d[i].times(s.alpha.d[j]).plus(s.w.d[j].times(s.alpha.d[i]));
          Row conformalPart = alpha.times(curvature).minus(hessianOfLapse[i][j]);
          return w.times(w.times(conformalPart).plus(alpha.times(hessianOfW[i][j])).minus(cross));
        });
  }

  /**
   * ∂ₜΓ̃ⁱ − βʲ∂ⱼΓ̃ⁱ = γ̃ʲᵏ∂ⱼ∂ₖβⁱ + ⅓ γ̃ⁱʲ∂ⱼ∂ₖβᵏ − Γ̃ʲ∂ⱼβⁱ + ⅔ Γ̃ⁱ∂ⱼβʲ − 2Ãⁱʲ∂ⱼα + 2α (Γ̃ⁱⱼₖÃʲᵏ +
   * 6Ãⁱʲ∂ⱼφ − ⅔ γ̃ⁱʲ∂ⱼK − 8πγ̃ⁱʲSⱼ).
   */
  private Row[] connectionSource() {
    Row[] gamma = conformal.contractedChristoffel;
    Row[] dPhi = s.gradientOfPhi();
    Row[] dDivergence = vector(j -> sum(k -> s.beta[k].dd[j][k]));
    Row[] push = vector(j -> s.traceK.d[j].times(2.0 / 3).plus(s.momentum[j].times(8 * PI)));
    return vector(
        i -> {
          Row bracket =
              dot(conformal.christoffel[i], s.aUpper)
                  .plus(dot(s.aUpper[i], dPhi).times(6))
                  .minus(dot(conformal.inverse[i], push));
          return conformal
              .trace(s.beta[i].dd)
              .plus(dot(conformal.inverse[i], dDivergence).times(1.0 / 3))
              .minus(dot(gamma, s.beta[i].d))
              .plus(gamma[i].times(divergenceOfShift).times(2.0 / 3))
              .minus(dot(s.aUpper[i], s.alpha.d).times(2))
              .plus(alpha.times(bracket).times(2));
        });
  }

  /** ℒTᵢⱼ = βᵏ∂ₖTᵢⱼ + Tᵢₖ∂ⱼβᵏ + Tⱼₖ∂ᵢβᵏ − ⅔ Tᵢⱼ∂ₖβᵏ, for a density of weight −⅔. */
  private Row lie(Jet[][] t, int i, int j) {
    return t[i][j]
        .transport
        .plus(sum(k -> t[i][k].value.times(s.beta[k].d[j])))
        .plus(sum(k -> t[j][k].value.times(s.beta[k].d[i])))
        .minus(t[i][j].value.times(divergenceOfShift).times(2.0 / 3));
  }
}
