package org.nuleak.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nuleak.equilibria.Stars.assertClose;

import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BetaEquilibrium;
import org.nuleak.eos.Eos;
import org.nuleak.eos.PiecewisePolytrope;
import org.nuleak.eos.Polytrope;

class ReferenceBinariesTest {
  private static final double CRUST_K = 0.08950944;
  private static final double CRUST_GAMMA = 1.35692395;

  /** The values are those of LORENE's file in the Einstein Toolkit's gallery. */
  @Test
  void theGallerysBinary() {
    matches("123.6413", 1.44477, 1.44477, 30.4736, 0.0087651, 2.693936, 7.39069, 7.4151);
  }

  /** The first row is from LORENE, and the others from a separate code with finite differences. */
  @ParameterizedTest
  @Tag("validation")
  @CsvSource({
    "123.6, 1.4456, 1.4456, 30.475, 0.0087687, 2.695375, 7.39742, 7.4286",
    "123.6, 1.4456, 1.4456, 40, 0.0059658, 2.700444, 8.10672, 7.4585",
    "123.6, 1.625, 1.625, 30.475, 0.0091127, 2.998376, 8.83495, 9.5772",
    "123.6, 1.6, 1.3, 32, 0.0081893, 2.701406, 7.46799, 9.2472",
    "100, 1.5, 1.5, 60, 0.0033785, 2.774964, 9.88138, 12.6643",
    "SLy, 1.4946, 1.4946, 27.09, 0.0102447, 2.671970, 6.99581, 13.8853",
    "SLy, 1.3, 1.6, 30, 0.0087976, 2.600470, 6.83632, 12.5294",
    "H4, 1.47, 1.47, 30.475, 0.0087137, 2.676721, 7.28524, 8.9338",
    "2B, 1.525067, 1.525067, 35.47, 0.0070393, 2.677579, 7.65119, 22.3944"
  })
  void matches(
      String eos,
      double first,
      double second,
      double separation,
      double angularVelocity,
      double admMass,
      double angularMomentum,
      double densityTimes1e4) {
    Binary binary =
        Binaries.of(matter(eos)).atBaryonMasses(first, second, BinaryOrbit.circular(separation));
    assertClose(binary.angularVelocity(), angularVelocity, 1e-3);
    assertClose(binary.admMass(), admMass, 1e-4);
    assertClose(binary.angularMomentum(), angularMomentum, 1e-3);
    assertClose(binary.stars().get(0).centralDensity(), 1e-4 * densityTimes1e4, 1e-3);
    assertClose(binary.komarMass(), binary.admMass(), 1e-5);
    assertPostNewtonian(binary, 6e-3);
  }

  /** Along a sequence of fixed baryon masses, dM = Ω dJ (Friedman, Uryū and Shibata 2002). */
  @Test
  @Tag("validation")
  void aSequenceObeysTheFirstLaw() {
    Binaries binaries = Binaries.of(matter("123.6"));
    Binary inner = binaries.atBaryonMasses(1.6, 1.3, BinaryOrbit.circular(35));
    Binary outer = binaries.atBaryonMasses(1.6, 1.3, BinaryOrbit.circular(37));
    assertClose(
        (outer.admMass() - inner.admMass()) / (outer.angularMomentum() - inner.angularMomentum()),
        Math.sqrt(inner.angularVelocity() * outer.angularVelocity()),
        1e-3);
  }

  @Test
  @Tag("validation")
  void aWideBinaryIsPostNewtonian() {
    assertPostNewtonian(
        Binaries.of(matter("100")).atMasses(1.5, 1, BinaryOrbit.circular(200)), 5e-4);
  }

  @Test
  @Tag("validation")
  void aHotSliceIsInEquilibrium() {
    Barotrope slice = BetaEquilibrium.isentropic(Eos.named("ls220"), 2);
    Binary binary = Binaries.of(slice).atMasses(1.4, 1.4, BinaryOrbit.circular(40));
    assertClose(binary.komarMass(), binary.admMass(), 1e-5);
    assertPostNewtonian(binary, 6e-3);
    assertThat(binary.at(20, 0, 0).matter().orElseThrow().temperature()).isGreaterThan(20);
  }

  @Test
  @Tag("validation")
  void aSeededSweepOfRealTablesConvergesEveryTime() {
    Random random = new Random(19);
    for (int n = 0; n < 21; n++) {
      Barotrope table =
          RealTablesTest.cold(RealTablesTest.TABLES.get(n % RealTablesTest.TABLES.size()));
      double heaviest = RealTablesTest.heaviest(table);
      double first = random.nextDouble(1.2, 0.98 * heaviest);
      double second = n % 2 == 0 ? first : random.nextDouble(1, first);
      BinaryOrbit orbit = BinaryOrbit.inspiral(Units.lengthFromKm(random.nextDouble(50, 80)));
      Binary binary = Binaries.of(table).atMasses(first, second, orbit);
      assertThat(binary.errorEstimate()).as("%s", binary).isLessThan(2e-4);
      assertClose(binary.komarMass(), binary.admMass(), 1e-4);
    }
  }

  @Test
  void starsThatAreTooCloseAreRefusedWithTheRange() {
    Binaries binaries = Binaries.of(matter("123.6")).withTolerance(1e-3);
    assertThatThrownBy(() -> binaries.atMasses(1.36, 1.36, BinaryOrbit.circular(20)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("too close", "starts at about 39.");
    Binary closest = binaries.atMasses(1.36, 1.36, BinaryOrbit.circular(Units.lengthFromKm(40)));
    assertThat(closest.stars().get(0).cuspIndicator()).isBetween(0.0, 0.25);
    assertThat(closest.at(0, 0, 0).isInside()).isFalse();
  }

  /** Compares the binding energy and J with those at 4PN order and with the leading tide. */
  private static void assertPostNewtonian(Binary binary, double tolerance) {
    double mass = binary.stars().stream().mapToDouble(BinaryStar::mass).sum();
    double nu = binary.stars().get(0).mass() * binary.stars().get(1).mass() / (mass * mass);
    double x = Math.pow(mass * binary.angularVelocity(), 2.0 / 3);
    double kappa = 0;
    for (BinaryStar star : binary.stars()) {
      kappa +=
          3
              * (mass / star.mass() - 1)
              * Math.pow(star.mass() / mass, 5)
              * star.isolated().tidalDeformability();
    }
    double pi2 = Math.PI * Math.PI;
    double logarithms = 896 * 0.5772156649 / 15 + 448 * Math.log(16 * x) / 15;
    double[] e = {
      1,
      -3.0 / 4 - nu / 12,
      -27.0 / 8 + 19 * nu / 8 - nu * nu / 24,
      -675.0 / 64
          + (34445.0 / 576 - 205 * pi2 / 96) * nu
          - 155 * nu * nu / 96
          - 35 * Math.pow(nu, 3) / 5184,
      -3969.0 / 128
          + (-123671.0 / 5760 + 9037 * pi2 / 1536 + logarithms) * nu
          + (-498449.0 / 3456 + 3157 * pi2 / 576) * nu * nu
          + 301 * Math.pow(nu, 3) / 1728
          + 77 * Math.pow(nu, 4) / 31104,
      -3 * kappa
    };
    double energy = 0;
    double momentum = 64 * nu / 35 * Math.pow(x, 4);
    for (int n = 0; n < e.length; n++) {
      energy += e[n] * Math.pow(x, n);
      momentum -= e[n] * (n + 1) / (2 * n - 1) * Math.pow(x, n);
    }
    assertClose(binary.bindingEnergy(), -mass * nu * x / 2 * energy, tolerance);
    assertClose(binary.angularMomentum(), mass * mass * nu / Math.sqrt(x) * momentum, tolerance);
  }

  /** Returns a piecewise polytrope by its name, or the Γ = 2 polytrope of a K. */
  private static Barotrope matter(String name) {
    return switch (name) {
      case "SLy" -> pieces(2.367485e-4, 3.005, 2.988, 2.851);
      case "H4" -> pieces(1.437386e-4, 2.909, 2.246, 2.144);
      case "2B" -> pieces(3.493732e-4, 3, 3, 3);
      default -> new Polytrope(Double.parseDouble(name), 2);
    };
  }

  private static Barotrope pieces(double crustEnd, double first, double second, double third) {
    return new PiecewisePolytrope(
        CRUST_K,
        new double[] {CRUST_GAMMA, first, second, third},
        new double[] {crustEnd, 8.114215e-4, 1.618999e-3});
  }
}
