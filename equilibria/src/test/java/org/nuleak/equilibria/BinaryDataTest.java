package org.nuleak.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.nuleak.equilibria.Stars.assertClose;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nuleak.core.InputException;
import org.nuleak.eos.Polytrope;

/**
 * Checks the data of an unequal, approaching binary at Cartesian points, as a mesh would see them.
 */
class BinaryDataTest {
  private static final Binaries SOLVER = Binaries.of(new Polytrope(123.6, 2));
  private static final Binary BINARY = SOLVER.atBaryonMasses(1.6, 1.3, BinaryOrbit.inspiral(32));

  /** In each star, on the line through both, between them, and outside. */
  private static final double[][] PLACES = {
    {16, 2, 1.5}, {12, 0, 0}, {-17, -3, -2}, {-20, 1, 0}, {0, 3, 2}, {14, 13, -5}, {-40, 3, 9}
  };

  @Test
  void theConstraintsFallAtFourthOrder() {
    double[] coarse = new EinsteinResiduals(BINARY::at, 0.8).worst(PLACES);
    double[] fine = new EinsteinResiduals(BINARY::at, 0.4).worst(PLACES);
    for (int equation = 0; equation < 2; equation++) {
      assertThat(coarse[equation] / fine[equation])
          .as("equation %d", equation)
          .isBetween(12.0, 20.0);
      assertThat(fine[equation])
          .isLessThan(3e-4 * 16 * Math.PI * BINARY.stars().get(0).centralDensity());
    }
  }

  /** Sums over a Cartesian grid, so that matter outside the stars would show too. */
  @Test
  void theFluidCarriesTheBaryonsAndTheMomenta() {
    double h = 1;
    double[] baryons = new double[2];
    double[] momentum = new double[2];
    double angularMomentum = 0;
    for (double x = -34.5; x < 34; x += h) {
      for (double y = -15.5; y < 16; y += h) {
        for (double z = h / 2; z < 13; z += h) {
          BinaryPoint p = BINARY.at(x, y, z);
          double volume = 2 * h * h * h * Math.pow(p.conformalFactor(), 6);
          double w = lorentzFactor(p);
          double inertia = (p.density() * (1 + p.specificEnergy()) + p.pressure()) * w * w;
          double sx = inertia * p.metric(0, 0) * p.velocity(0) * volume;
          double sy = inertia * p.metric(1, 1) * p.velocity(1) * volume;
          baryons[x > 0 ? 0 : 1] += p.density() * w * volume;
          momentum[0] += sx;
          momentum[1] += sy;
          angularMomentum += x * sy - y * sx;
        }
      }
    }
    assertClose(baryons[0], 1.6, 1e-3);
    assertClose(baryons[1], 1.3, 1e-3);
    assertClose(angularMomentum, BINARY.angularMomentum(), 1e-3);
    assertThat(Math.hypot(momentum[0], momentum[1])).isLessThan(3e-4);
    assertThat(BINARY.linearMomentum()).isLessThan(2e-5);
  }

  /** The centre of the flux of baryons moves with the pattern. */
  @Test
  void theStarsOrbitAndApproach() {
    double rate = BINARY.radialVelocity() / BINARY.separation();
    double[] masses = BINARY.stars().stream().mapToDouble(BinaryStar::mass).toArray();
    assertClose(
        rate, -12.8 * masses[0] * masses[1] * (masses[0] + masses[1]) / Math.pow(32, 4), 1e-12);
    for (BinaryStar star : BINARY.stars()) {
      BinaryPoint p = BINARY.at(star.position(), 0, 0);
      assertClose(p.lapse() * p.velocity(0) - p.shift(0), rate * star.position(), 0.02);
      assertClose(
          p.lapse() * p.velocity(1) - p.shift(1), BINARY.angularVelocity() * star.position(), 0.02);
    }
  }

  /** The circulation of h uᵢ around a large loop vanishes, which for rigid rotation is 2πa²Ω. */
  @Test
  void theFlowHasNoCirculation() {
    double centre = BINARY.stars().get(1).position();
    double circulation = 0;
    for (int n = 0; n < 64; n++) {
      double angle = 2 * Math.PI * n / 64;
      BinaryPoint p = BINARY.at(centre + 6 * Math.cos(angle), 6 * Math.sin(angle), 2);
      double enthalpy = 1 + p.specificEnergy() + p.pressure() / p.density();
      double along = Math.cos(angle) * p.velocity(1) - Math.sin(angle) * p.velocity(0);
      circulation += enthalpy * lorentzFactor(p) * p.metric(0, 0) * along / 64;
    }
    assertThat(circulation).isCloseTo(0, within(1e-4 * 6 * BINARY.angularVelocity()));
  }

  @Test
  void theFarFieldCarriesTheMasses() {
    double r = 1e6;
    assertClose((BINARY.at(0, r, 0).conformalFactor() - 1) * 2 * r, BINARY.admMass(), 1e-5);
    assertClose((1 - BINARY.at(0, 0, r).lapse()) * r, BINARY.komarMass(), 1e-5);
    assertThat(BINARY.at(1e100, 0, 0).lapse()).isCloseTo(1, within(1e-12));
  }

  @Test
  void theCentresTheAxisAndTheSurfacesAreRegular() {
    for (BinaryStar star : BINARY.stars()) {
      double x = star.position();
      BinaryPoint centre = BINARY.at(x, 0, 0);
      assertClose(centre.density(), star.centralDensity(), 1e-12);
      assertClose(
          BINARY.at(x + 1e-7, 1e-7, -1e-7).extrinsicCurvature(0, 1),
          centre.extrinsicCurvature(0, 1),
          1e-4);
      double tip = -Math.signum(x) * star.frontRadius();
      assertThat(BINARY.at(x + 0.9999 * tip, 0, 0).density()).isBetween(1e-9, 1e-6);
      assertThat(BINARY.at(x + 1.0001 * tip, 0, 0).matter()).isEmpty();
      assertThat(star.frontRadius()).isGreaterThan(star.backRadius());
      assertThat(star.backRadius()).isGreaterThan(star.polarRadius());
    }
    assertThatThrownBy(() -> BINARY.at(0, Double.NaN, 0)).isInstanceOf(InputException.class);
  }

  @Test
  void equalStarsAreImagesOfEachOther() {
    Binary twins = SOLVER.withTolerance(1e-3).atMasses(1.4, 1.4, BinaryOrbit.inspiral(35));
    Random random = new Random(19);
    for (int n = 0; n < 50; n++) {
      double[] x = {random.nextDouble(30), random.nextDouble(-9, 9), random.nextDouble(-9, 9)};
      BinaryPoint p = twins.at(x[0], x[1], x[2]);
      BinaryPoint image = twins.at(-x[0], -x[1], -x[2]);
      assertThat(image.density()).isCloseTo(p.density(), within(1e-15));
      for (int i = 0; i < 3; i++) {
        assertThat(image.shift(i)).isCloseTo(-p.shift(i), within(1e-14));
        assertThat(image.velocity(i)).isCloseTo(-p.velocity(i), within(1e-14));
        assertThat(image.extrinsicCurvature(i, 2))
            .isCloseTo(p.extrinsicCurvature(i, 2), within(1e-14));
      }
    }
  }

  private static double lorentzFactor(BinaryPoint p) {
    double square = IntStream.range(0, 3).mapToDouble(i -> p.velocity(i) * p.velocity(i)).sum();
    return 1 / Math.sqrt(1 - p.metric(0, 0) * square);
  }
}
