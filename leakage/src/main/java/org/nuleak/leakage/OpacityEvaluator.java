package org.nuleak.leakage;

import org.nuleak.core.InputException;
import org.nuleak.leakage.internal.Checks;
import org.nuleak.leakage.internal.rates.RateSource;
import org.nuleak.leakage.internal.transport.GreyOpacities;
import org.nuleak.leakage.internal.transport.MatterResponse;
import org.nuleak.leakage.internal.transport.OpacityArrays;

/**
 * Evaluates grey opacities for neutrino transport on rows of states, in code units. Each call works
 * on the indices from {@code offset} to {@code offset + count - 1}, and a state's result does not
 * depend on its place. Not thread-safe: each thread takes its own from {@link
 * Leakage#opacityEvaluator()}. On a tabulated EOS it allocates nothing, apart from new pieces of
 * the rate tables.
 *
 * <p>It reads an input outside the range of the EOS as the nearest valid value. Up to the
 * {@linkplain Leakage#cutoffDensity() cutoff density} all results are 0. A row that is too short is
 * refused with an {@link InputException}.
 *
 * <pre>{@code
 * RateFormulas modern = RateFormulas.STANDARD.withReactions(ReactionSet.MODERN);
 * Leakage rates = Leakage.builder(eos).formulas(modern).method(RateMethod.TABULATED).build();
 * OpacityRows rows = new OpacityRows(count).density(rho).temperature(t).electronFraction(ye);
 * rates.opacityEvaluator().opacities(rows, 0, count);
 * double[] kappa = rows.absorption().energy().nue();
 * }</pre>
 */
public final class OpacityEvaluator {
  private final GreyOpacities opacities;
  private final MatterResponse response;
  private final double cutoffDensity;

  OpacityEvaluator(Leakage leakage, RateSource source) {
    cutoffDensity = leakage.cutoffDensity();
    opacities = new GreyOpacities(leakage.eos(), cutoffDensity, source);
    response = new MatterResponse(leakage.eos());
  }

  /**
   * Reads ρ, T and Ye, and writes the opacities and densities of neutrinos that are in equilibrium
   * with the matter.
   */
  public void opacities(OpacityRows rows, int offset, int count) {
    opacities.evaluate(checked(rows, offset, count), offset, count, GreyOpacities.Scope.MATTER);
  }

  /**
   * Does the same, but also reads the neutrinos and the time step, and raises the opacities of
   * captures and scattering where the neutrinos are hotter than the matter. Scattering is that of
   * the spectrum of their flux. The emissivities stay as they are.
   */
  public void opacitiesToNeutrinos(OpacityRows rows, int offset, int count) {
    opacities.evaluate(checked(rows, offset, count), offset, count, GreyOpacities.Scope.NEUTRINOS);
  }

  /**
   * Does what {@link #opacitiesToNeutrinos} does, but writes the equilibrium densities of the T and
   * Ye that the matter will have after the step's exchange. {@link TwoMoments#relax} then does not
   * overshoot, however long the step.
   *
   * @return the number of states for which that T and Ye were found only roughly
   */
  public int opacitiesForStep(OpacityRows rows, int offset, int count) {
    return opacities.evaluate(
        checked(rows, offset, count), offset, count, GreyOpacities.Scope.STEP);
  }

  /**
   * Reads ρ, T, Ye and the neutrinos, and replaces all but ρ by the equilibrium of trapped
   * neutrinos that has the same energy and lepton number.
   *
   * @return the number of states that were left as they are, since the EOS holds no such
   *     equilibrium
   */
  public int equilibrate(OpacityRows rows, int offset, int count) {
    OpacityArrays arrays = checked(rows, offset, count);
    int left = 0;
    for (int at = offset; at < offset + count; at++) {
      left += arrays.density[at] <= cutoffDensity || response.equilibrate(arrays, at) ? 0 : 1;
    }
    return left;
  }

  private static OpacityArrays checked(OpacityRows rows, int offset, int count) {
    Checks.reaches("densities", rows.density(), offset, count);
    Checks.reaches("temperatures", rows.temperature(), offset, count);
    Checks.reaches("electron fractions", rows.electronFraction(), offset, count);
    Checks.reaches("opacities", rows.absorption().number().nue(), offset, count);
    return rows.arrays;
  }
}
