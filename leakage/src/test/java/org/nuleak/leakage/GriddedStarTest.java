package org.nuleak.leakage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.nuleak.core.Units;
import org.nuleak.eos.BetaEquilibrium;
import org.nuleak.eos.Eos;
import org.nuleak.eos.ThermalEos;

/** How well a Cartesian grid, which cannot resolve a star's surface, finds its luminosity. */
@Tag("validation")
class GriddedStarTest {
  private static final double[] SPACINGS_KM = {0.8, 0.4, 0.2, 0.1, 0.05};

  private final ThermalEos eos = Eos.named("nl3");
  private final GriddedStar isentropic =
      new GriddedStar(eos, BetaEquilibrium.isentropic(eos, 1), 9.3e14);
  private final GriddedStar isothermal =
      new GriddedStar(eos, BetaEquilibrium.isothermal(eos, 30), 1.04e15);

  @Test
  void luminosityApproachesThatOfTheResolvedStar() {
    assertConverges("s = 1", isentropic);
    assertConverges("T = 30 MeV", isothermal);
  }

  /**
   * The error changes sign between 0.4 and 0.1 km, so it does not fall at every halving. It must
   * stay below a bound of first order in the spacing, and fall at the last halving.
   */
  private static void assertConverges(String name, GriddedStar star) {
    double resolved = star.resolvedLuminosity().sum();
    double[] errors = new double[SPACINGS_KM.length];
    for (int i = 0; i < errors.length; i++) {
      double km = SPACINGS_KM[i];
      double error = star.luminosity(Units.lengthFromKm(km)).sum() / resolved - 1;
      System.out.printf(Locale.ROOT, "Luminosity, %s, at %s km: %+.1f%%%n", name, km, 100 * error);
      errors[i] = Math.abs(error);
      assertThat(errors[i]).as("%s at %s km", name, km).isLessThan(km / 1.5);
    }
    assertThat(errors[errors.length - 1]).as(name).isLessThan(errors[errors.length - 2] / 1.5);
  }

  /** Regression pins: this code's own results, which show a change and prove nothing right. */
  @Test
  void resolvedLuminositiesKeepTheirPinnedValues() {
    assertPinned(isentropic, new SpeciesValues(1.3411e52, 4.4767e51, 6.6805e51));
    assertPinned(isothermal, new SpeciesValues(1.4755e56, 1.4494e56, 2.3651e56));
  }

  private static void assertPinned(GriddedStar star, SpeciesValues ergPerSecond) {
    SpeciesValues found = star.resolvedLuminosity();
    for (Species species : Species.values()) {
      assertThat(found.of(species)).isCloseTo(ergPerSecond.of(species), withinPercentage(0.1));
    }
  }
}
