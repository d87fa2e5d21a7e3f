package org.nuleak.spacetime.internal.conformal;

import static org.nuleak.core.internal.rows.Indices.vector;

import java.util.List;
import java.util.function.Function;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.mesh.Field;

/**
 * The Z4c form of Bernuzzi and Hilditch (2010, Phys. Rev. D 81, 084003). It adds the field Θ, which
 * carries violations of the Hamiltonian constraint away at the speed of light, and evolves K̂ = K −
 * 2Θ in place of K. Each equation is that of {@link BssnFormulation} plus terms that vanish with
 * the constraints.
 */
public final class Z4cFormulation implements Formulation {
  /** Θ decays at the rate 2κ₁, which must stay below one over the time step. */
  private static final double MOST_DAMPING_A_STEP = 0.5;

  private final Field theta = Field.of("theta", Field.Role.SMOOTH);
  private final BssnFormulation bssn = new BssnFormulation();
  private final double kappa1;
  private final double kappa2;

  public Z4cFormulation(double kappa1, double kappa2) {
    this.kappa1 = kappa1;
    this.kappa2 = kappa2;
  }

  @Override
  public List<Field> ownFields() {
    return List.of(theta);
  }

  @Override
  public Row meanCurvature(Variables variables, Function<Field, Row> read) {
    return read.apply(variables.trace).plus(read.apply(theta).times(2));
  }

  /** ∂₀K̂ = (BSSN) + ακ₁(1 − κ₂)Θ, and ∂₀Θ = ½ αℋ − ακ₁(2 + κ₂)Θ. */
  @Override
  public void evolveScalars(Slice s) {
    Row damped = damping(s).times(s.derivatives.of(theta).value);
    Row hamiltonian = new ConstraintEquations(s).hamiltonian();
    s.evolve(
        s.variables.trace, BssnFormulation.meanCurvatureRate(s).plus(damped.times(1 - kappa2)));
    s.evolve(theta, s.alpha.value.times(hamiltonian).times(0.5).minus(damped.times(2 + kappa2)));
  }

  /** ∂₀Γ̃ⁱ = (BSSN) + 2αγ̃ⁱʲ∂ⱼΘ − 2ακ₁(Γ̃ⁱ − γ̃ʲᵏΓ̃ⁱⱼₖ). */
  @Override
  public Row[] connectionRate(Slice s) {
    Row[] undamped = bssn.connectionRate(s);
    Row[] gradient = s.conformal.raise(s.derivatives.of(theta).d);
    Row damping = damping(s);
    return vector(
        i ->
            undamped[i]
                .plus(s.alpha.value.times(gradient[i]).times(2))
                .minus(
                    damping
                        .times(s.connection[i].value.minus(s.conformal.contractedChristoffel[i]))
                        .times(2)));
  }

  /** ακ₁, with κ₁ limited on coarse levels. */
  private Row damping(Slice s) {
    return s.alpha.value.times(
        Row.constant(kappa1).min(s.cells.inverseTimeStep().times(MOST_DAMPING_A_STEP)));
  }
}
