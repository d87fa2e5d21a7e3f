package org.nuleak.tov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nuleak.core.InputException;
import org.nuleak.eos.BetaEquilibrium;
import org.nuleak.eos.EosState;
import org.nuleak.eos.Range;
import org.nuleak.eos.ThermalEos;
import org.nuleak.tov.internal.perturbations.EosDifferences;
import org.nuleak.tov.internal.perturbations.EosDifferences.Change;

/**
 * The Ledoux criterion along a radial profile (Galeazzi et al. 2013, Sec. VII B):
 *
 * <pre>
 * C_L = (∂ρ/∂s)_(P,Ye) ds/dr + (∂ρ/∂Ye)_(P,s) dYe/dr.
 * </pre>
 *
 * <p>Matter is unstable to convection where C_L is positive. Code units. Immutable and thread-safe.
 *
 * <pre>{@code
 * Barotrope slice = BetaEquilibrium.isothermal(Eos.named("nl3"), 30);
 * List<Range> convective = LedouxCriterion.of(Tov.of(slice).atMaximumMass()).unstableLayers();
 * }</pre>
 */
public final class LedouxCriterion {
  private static final int STAR_POINTS = 500;

  private final double[] radii;
  private final double[] values;

  private LedouxCriterion(double[] radii, double[] values) {
    this.radii = radii;
    this.values = values;
  }

  /**
   * Evaluates the criterion on any profile, such as one from a simulation.
   *
   * @param radii at least two, in code units and strictly rising; any radial coordinate gives the
   *     same sign
   * @param states the matter at those radii, from {@code eos}
   * @throws InputException if the radii do not rise or match the states in number, or if a state
   *     has no entropy
   */
  public static LedouxCriterion along(ThermalEos eos, double[] radii, List<EosState> states) {
    check(eos, radii, states);
    double[] values = new double[radii.length];
    for (int i = 0; i < radii.length; i++) {
      int inner = Math.max(i - 1, 0);
      int outer = Math.min(i + 1, radii.length - 1);
      values[i] =
          densityChange(eos, states.get(i), Change.between(states.get(inner), states.get(outer)))
              / (radii[outer] - radii[inner]);
    }
    return new LedouxCriterion(radii.clone(), values);
  }

  /**
   * Evaluates the criterion at 500 areal radii of a star.
   *
   * @throws InputException unless the star was built on a {@link BetaEquilibrium} slice
   */
  public static LedouxCriterion of(Star star) {
    double[] radii = new double[STAR_POINTS];
    Arrays.setAll(radii, i -> star.radius() * (i + 0.5) / STAR_POINTS);
    return of(star, radii);
  }

  /**
   * Evaluates the criterion at strictly rising areal radii within a star, in code units.
   *
   * @throws InputException unless the star was built on a {@link BetaEquilibrium} slice
   */
  public static LedouxCriterion of(Star star, double[] radii) {
    if (!(star.barotrope() instanceof BetaEquilibrium slice)) {
      throw new InputException(
          star.barotrope().name()
              + " is no slice of a thermal EOS, which the Ledoux criterion needs");
    }
    List<EosState> states =
        Arrays.stream(radii)
            .mapToObj(
                r -> EosDifferences.onSlice(slice.eos(), star.atArealRadius(r).matter()).state())
            .toList();
    return along(slice.eos(), radii, states);
  }

  /** Returns a copy of the radii, in code units. */
  public double[] radii() {
    return radii.clone();
  }

  /** Returns a copy of C_L at each radius, in code units of density over length. */
  public double[] values() {
    return values.clone();
  }

  /** Returns the ranges of radius in which C_L is positive, from the inside out, in code units. */
  public List<Range> unstableLayers() {
    List<Range> layers = new ArrayList<>();
    double start = radii[0];
    for (int i = 1; i < radii.length; i++) {
      if ((values[i] > 0) != (values[i - 1] > 0)) {
        double weight = values[i - 1] / (values[i - 1] - values[i]);
        double zero = Math.min(radii[i], radii[i - 1] + weight * (radii[i] - radii[i - 1]));
        if (values[i] > 0) {
          start = zero;
        } else {
          layers.add(new Range(start, zero));
        }
      }
    }
    if (values[radii.length - 1] > 0) {
      layers.add(new Range(start, radii[radii.length - 1]));
    }
    return List.copyOf(layers);
  }

  /** Returns the change of ρ that makes up the given changes of s and Ye at constant pressure. */
  private static double densityChange(ThermalEos eos, EosState state, Change wanted) {
    EosDifferences differences =
        new EosDifferences(eos, state.density(), state.temperature(), state.electronFraction());
    Change compress = differences.compression();
    Change heat = differences.heating();
    Change convert = differences.conversion();
    double conversions =
        wanted.electronFraction() == 0 ? 0 : wanted.electronFraction() / convert.electronFraction();
    // Cramer's rule for the amounts of compression and heating that restore P and supply the s.
    double pressure = -conversions * convert.pressure();
    double entropy = wanted.entropy() - conversions * convert.entropy();
    double determinant =
        compress.pressure() * heat.entropy() - heat.pressure() * compress.entropy();
    double compressions = (pressure * heat.entropy() - heat.pressure() * entropy) / determinant;
    // A table's flat cells leave the change undetermined, which counts as neutral.
    return Double.isFinite(compressions) ? compressions * compress.density() : 0;
  }

  private static void check(ThermalEos eos, double[] radii, List<EosState> states) {
    if (radii.length < 2 || radii.length != states.size()) {
      throw new InputException(
          "the Ledoux criterion needs as many states as radii, and at least 2, but has "
              + (states.size() + " states and " + radii.length + " radii"));
    }
    for (int i = 0; i < radii.length; i++) {
      if (!Double.isFinite(radii[i]) || (i > 0 && radii[i] <= radii[i - 1])) {
        throw new InputException(
            "radius " + i + " is " + radii[i] + ", but the radii must be finite and rise");
      }
      if (!Double.isFinite(states.get(i).entropy())) {
        throw new InputException(
            eos.name() + ": the Ledoux criterion needs an entropy, but state " + i + " has none");
      }
    }
  }
}
