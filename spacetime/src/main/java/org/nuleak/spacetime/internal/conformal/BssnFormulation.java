package org.nuleak.spacetime.internal.conformal;

import static java.lang.Math.PI;
import static org.nuleak.core.internal.rows.Indices.dot;
import static org.nuleak.core.internal.rows.Indices.sum;
import static org.nuleak.core.internal.rows.Indices.vector;

import java.util.List;
import java.util.function.Function;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.mesh.Field;

/**
 * The equations of K and Γ̃ⁱ in the BSSNOK form: Galeazzi et al. (2013), Eqs. (7) and (8), with ∂₀
 * = ∂ₜ − βᵏ∂ₖ.
 */
public final class BssnFormulation implements Formulation {
  @Override
  public List<Field> ownFields() {
    return List.of();
  }

  @Override
  public Row meanCurvature(Variables variables, Function<Field, Row> read) {
    return read.apply(variables.trace);
  }

  @Override
  public void evolveScalars(Slice s) {
    s.evolve(s.variables.trace, meanCurvatureRate(s));
  }

  /** ∂₀K = −DⁱDᵢα + α [ÃᵢⱼÃⁱʲ + ⅓ K² + 4π (E + S)]. */
  static Row meanCurvatureRate(Slice s) {
    Row traceOfStress = s.w.value.squared().times(s.conformal.trace(s.stress));
    Row curvatureSquared = s.aSquared().plus(s.traceK.squared().times(1.0 / 3));
    return s.alpha
        .value
        .times(curvatureSquared.plus(s.energy.plus(traceOfStress).times(4 * PI)))
        .minus(s.laplacianOfLapse());
  }

  /** ∂₀Γ̃ⁱ = γ̃ʲᵏ∂ⱼ∂ₖβⁱ + ⅓ γ̃ⁱʲ∂ⱼ∂ₖβᵏ − Γ̃ʲ∂ⱼβⁱ + ⅔ Γ̃ⁱ∂ⱼβʲ − 2Ãⁱʲ∂ⱼα − 2α∂ⱼÃⁱʲ. */
  @Override
  public Row[] connectionRate(Slice s) {
    ConformalGeometry conformal = s.conformal;
    Row[] gamma = conformal.contractedChristoffel;
    Row[] gradientOfDivergence = vector(j -> sum(k -> s.beta[k].dd[j][k]));
    Row[] divergenceOfA = divergenceOfAOnConstraint(s);
    return vector(
        i ->
            conformal
                .trace(s.beta[i].dd)
                .plus(dot(conformal.inverse[i], gradientOfDivergence).times(1.0 / 3))
                .minus(dot(gamma, s.beta[i].d))
                .plus(gamma[i].times(s.divergenceOfShift).times(2.0 / 3))
                .minus(dot(s.aUpper[i], s.alpha.d).times(2))
                .minus(s.alpha.value.times(divergenceOfA[i]).times(2)));
  }

  /** ∂ⱼÃⁱʲ = γ̃ⁱʲ (⅔ ∂ⱼK + 8πSⱼ) − Γ̃ⁱⱼₖÃʲᵏ − 6Ãⁱʲ∂ⱼφ, by the momentum constraint. */
  private static Row[] divergenceOfAOnConstraint(Slice s) {
    Row[] dPhi = s.gradientOfPhi();
    Row[] sources =
        s.conformal.raise(
            vector(j -> s.gradientOfK[j].times(2.0 / 3).plus(s.momentum[j].times(8 * PI))));
    return vector(
        i ->
            sources[i]
                .minus(dot(s.conformal.christoffel[i], s.aUpper))
                .minus(dot(s.aUpper[i], dPhi).times(6)));
  }
}
