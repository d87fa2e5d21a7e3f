package org.nuleak.spacetime.internal.conformal;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.mesh.Falloff;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Field.Role;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.VectorField;
import org.nuleak.spacetime.ShiftCondition;
import org.nuleak.spacetime.Slicing;

/** The fields that every formulation has: Galeazzi et al. (2013), Eqs. (1) to (3). */
public final class Variables {
  /** W = e^(−2φ), so that γᵢⱼ = γ̃ᵢⱼ/W². */
  public final Field conformalFactor = Field.smooth("conformal_w", Falloff.to(1));

  /** γ̃ᵢⱼ, of unit determinant. */
  public final TensorField conformalMetric = TensorField.smooth("gt", Falloff.to(1));

  /** K = γⁱʲKᵢⱼ, or what a formulation evolves in its place. */
  public final Field trace;

  /** Ãᵢⱼ = W² (Kᵢⱼ − γᵢⱼK/3). */
  public final TensorField tracelessCurvature = TensorField.of("at", Role.SMOOTH);

  /** Γ̃ⁱ, evolved on its own. */
  public final VectorField connection = VectorField.of("gammat", Role.SMOOTH);

  public final Field lapse;
  public final VectorField shift;

  /** Bⁱ, which only the Γ-driver has. */
  public final VectorField driver = VectorField.of("driver", Role.SMOOTH);

  public final TensorField metric = TensorField.of("g", Role.DERIVED);
  public final TensorField curvature = TensorField.of("k", Role.DERIVED);
  public final Field hamiltonian = Field.of("hamiltonian", Role.LOCAL);
  public final VectorField momentum = VectorField.of("momentum_constraint_", Role.LOCAL);

  private final boolean driven;

  public Variables(Slicing slicing, ShiftCondition shiftCondition) {
    double gaugeSpeed = slicing == Slicing.ONE_PLUS_LOG ? Math.sqrt(2) : 1;
    trace = Field.smooth("trk", Falloff.to(0).atSpeed(gaugeSpeed));
    lapse = Field.smooth("alp", Falloff.to(1).atSpeed(gaugeSpeed));
    shift =
        VectorField.of(
            "beta", shiftCondition instanceof ShiftCondition.Frozen ? Role.GIVEN : Role.SMOOTH);
    driven = shiftCondition instanceof ShiftCondition.GammaDriver;
  }

  public List<Field> all() {
    List<Field> all = new ArrayList<>(List.of(conformalFactor, trace, lapse));
    all.addAll(conformalMetric.components());
    all.addAll(tracelessCurvature.components());
    all.addAll(connection.components());
    all.addAll(shift.components());
    if (driven) {
      all.addAll(driver.components());
    }
    all.addAll(metric.components());
    all.addAll(curvature.components());
    all.add(hamiltonian);
    all.addAll(momentum.components());
    return all;
  }
}
