package org.nuleak.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nuleak.equilibria.Stars.DENSITY;
import static org.nuleak.equilibria.Stars.POLYTROPES;
import static org.nuleak.equilibria.Stars.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.core.InputException;

/** Checks the 3+1 data against Einstein's equations in Cartesian form, by finite differences. */
class InitialDataTest {
  private static final double[][] PLACES = {
    {3, 2, 1.5}, {-1, 4, -2}, {0, 0, 3}, {6, -3, 0}, {0.3, 0.2, -0.1}, {9, 8, 7}, {-20, 3, -9}
  };

  private final RotatingStars solver = POLYTROPES.withTolerance(1e-9);

  @ParameterizedTest
  @ValueSource(strings = {"uniform", "j-constant:A=1"})
  void theConstraintsFallAtFourthOrder(String law) {
    RotatingStar star =
        solver.withLaw(RotationLaw.named(law)).atCentralDensity(DENSITY, Rotation.axisRatio(0.7));
    double[] coarse = new EinsteinResiduals(star::at, 0.4).worst(PLACES);
    double[] fine = new EinsteinResiduals(star::at, 0.2).worst(PLACES);
    for (int equation = 0; equation < coarse.length; equation++) {
      assertThat(coarse[equation] / fine[equation])
          .as("equation %d", equation)
          .isBetween(14.0, 18.0);
      assertThat(fine[equation]).isLessThan(1e-4 * 16 * Math.PI * DENSITY);
    }
  }

  @Test
  void theFarFieldCarriesTheMassAndTheAngularMomentum() {
    RotatingStar star = solver.atCentralDensity(DENSITY, Rotation.axisRatio(0.7));
    double r = 1e6;
    assertClose((star.at(0, r, 0).metric(2, 2) - 1) * r / 2, star.mass(), 1e-5);
    assertClose((1 - star.at(0, 0, r).lapse()) * r, star.mass(), 1e-5);
    assertClose(star.at(2e3, 0, 0).frameDragging() * 8e9 / 2, star.angularMomentum(), 5e-3);
  }

  @Test
  void theCentreTheAxisAndTheSurfaceAreRegular() {
    RotatingStar star = POLYTROPES.atCentralDensity(DENSITY, Rotation.axisRatio(0.7));
    RotatingStarPoint centre = star.at(0, 0, 0);
    assertClose(centre.density(), DENSITY, 1e-6);
    assertThat(centre.extrinsicCurvature(0, 1)).isZero();
    assertClose(star.at(1e-200, 0, 2).metric(1, 1), star.at(0, 0, 2).metric(1, 1), 1e-7);
    assertClose(star.surfaceRadius(Math.PI), 0.7 * star.coordinateRadius(), 1e-7);
    double r = star.surfaceRadius(1);
    double x = r * Math.sin(1);
    double z = r * Math.cos(1);
    assertThat(star.at(0.9999 * x, 0, 0.9999 * z).density())
        .isBetween(1e-5 * DENSITY, 1e-3 * DENSITY);
    assertThat(star.at(1.0001 * x, 0, 1.0001 * z).matter()).isEmpty();
    assertThatThrownBy(() -> star.at(Double.NaN, 0, 0)).isInstanceOf(InputException.class);
  }
}
