package org.nuleak.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nuleak.equilibria.Stars.DENSITY;
import static org.nuleak.equilibria.Stars.POLYTROPES;
import static org.nuleak.equilibria.Stars.assertClose;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BarotropeState;
import org.nuleak.eos.Polytrope;
import org.nuleak.eos.Range;
import org.nuleak.eos.TabulatedBarotrope;
import org.nuleak.tov.Star;
import org.nuleak.tov.Tov;

/**
 * The polytropes' values are from a separate spectral code, which agrees with LORENE to 7e-7 on the
 * stars that both have solved.
 */
class ReferenceStarsTest {
  @ParameterizedTest
  @CsvSource({
    "BU0, 1, 1.40015973, 1.50617624, 9.58562402, 0, 0, 0, 8.12514390",
    "BU1, 0.95, 1.43165910, 1.54072751, 9.83023879, 0.0107546627, 0.455974286, 0.0120168830, 8.32865257",
    "BU2, 0.9, 1.46603105, 1.57844233, 10.1052853, 0.0150880345, 0.684902267, 0.0243880805, 8.55936301",
    "BU3, 0.85, 1.50331469, 1.61936443, 10.4176227, 0.0182886174, 0.892199133, 0.0370252225, 8.82423158",
    "BU4, 0.8, 1.54329296, 1.66325387, 10.7765954, 0.0208372847, 1.09602962, 0.0497684353, 9.13309939",
    "BU5, 0.75, 1.58522240, 1.70928822, 11.1953842, 0.0228957718, 1.30106832, 0.0623320215, 9.50043396",
    "BU6, 0.7, 1.62728923, 1.75546290, 11.6934030, 0.0245158766, 1.50375010, 0.0741981051, 9.94849649",
    "BU7, 0.65, 1.66549626, 1.79737111, 12.3008277, 0.0256853344, 1.68837531, 0.0843959615, 10.5134099",
    "BU8, 0.6, 1.691468, 1.825819, 13.06766, 0.02633204, 1.815613, 0.09103650, 11.25713",
    "BU9, 0.58, 1.69521, 1.82992, 13.4368, 0.0264142, 1.83419, 0.0919742, 11.6268",
  })
  void uniformlyRotatingPolytropes(
      String name,
      double ratio,
      double mass,
      double baryonMass,
      double radius,
      double omega,
      double momentum,
      double tOverW,
      double coordinateRadius) {
    double bound = name.equals("BU8") || name.equals("BU9") ? 1e-4 : 1e-6;
    RotatingStar star = POLYTROPES.atCentralDensity(DENSITY, Rotation.axisRatio(ratio));
    assertClose(star.mass(), mass, bound);
    assertClose(star.baryonMass(), baryonMass, bound);
    assertClose(star.radius(), radius, bound);
    assertClose(star.angularVelocity(), omega, bound);
    assertClose(star.angularMomentum(), momentum, bound);
    assertClose(star.kineticOverBindingEnergy(), tOverW, bound);
    assertClose(star.coordinateRadius(), coordinateRadius, bound);
    assertThat(Math.max(star.grv2(), star.grv3())).isLessThan(1e-6);
    assertThat(star.notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0.95, 1.4365262, 1.5464006, 9.7470845, 0.018018796, 0.0066622815, 0.45581745, 0.012513277",
    "0.9, 1.4776706, 1.5919724, 9.9212167, 0.025748207, 0.0094466337, 0.69382119, 0.025751750",
    "0.85, 1.5245093, 1.6439355, 10.109102, 0.031891600, 0.011597695, 0.91983448, 0.039774104",
    "0.8, 1.5782006, 1.7036164, 10.311688, 0.037285196, 0.013422168, 1.1571500, 0.054643750",
    "0.75, 1.6402278, 1.7727239, 10.529541, 0.042274856, 0.015039738, 1.4197864, 0.070428182",
    "0.7, 1.7125140, 1.8534895, 10.762341, 0.047071691, 0.016514616, 1.7210529, 0.087197025",
    "0.65, 1.7975773, 1.9488641, 11.007866, 0.051854858, 0.017890944, 2.0765620, 0.10501707",
    "0.6, 1.8987219, 2.0627706, 11.259882, 0.056832811, 0.019209430, 2.5063478, 0.12394001",
    "0.55, 2.0201797, 2.2003350, 11.503641, 0.062319914, 0.020522476, 3.0365818, 0.14397128",
    "0.5, 2.1667637, 2.3676200, 11.706185, 0.068886077, 0.021918756, 3.6988212, 0.16498727",
    "0.45, 2.3411277, 2.5686579, 11.796939, 0.077694254, 0.023573589, 4.5163237, 0.18651400",
    "0.4, 2.5322744, 2.7919666, 11.644324, 0.091172068, 0.025836584, 5.4416453, 0.20723857",
  })
  void theBSequence(
      double ratio,
      double mass,
      double baryonMass,
      double radius,
      double axis,
      double equator,
      double momentum,
      double tOverW) {
    RotatingStar star =
        POLYTROPES
            .withLaw(RotationLaw.jConstant(1))
            .atCentralDensity(DENSITY, Rotation.axisRatio(ratio));
    assertClose(star.mass(), mass, 1e-6);
    assertClose(star.baryonMass(), baryonMass, 1e-6);
    assertClose(star.radius(), radius, 1e-6);
    assertClose(star.angularVelocity(), axis, 1e-6);
    assertClose(star.equatorSpinHz() / star.spinHz(), equator / axis, 1e-6);
    assertClose(star.angularMomentum(), momentum, 1e-6);
    assertClose(star.kineticOverBindingEnergy(), tOverW, 1e-6);
  }

  @Test
  void uryusLawPeaksAndEndsAsItsParametersSay() {
    RotatingStar star =
        POLYTROPES
            .withLaw(RotationLaw.uryu(2, 0.5))
            .withTolerance(1e-4)
            .atCentralDensity(DENSITY, Rotation.axisRatio(0.7));
    assertClose(star.mass(), 1.73523, 1e-4);
    assertClose(star.radius(), 10.4595, 1e-4);
    assertClose(star.angularVelocity(), 0.0276585, 1e-4);
    assertClose(star.angularMomentum(), 1.70044, 1e-4);
    assertClose(star.equatorSpinHz(), star.spinHz() / 2, 1e-9);
    double peak =
        IntStream.range(0, 1000)
            .mapToDouble(i -> star.at(i * star.coordinateRadius() / 1000, 0, 0).angularVelocity())
            .max()
            .orElseThrow();
    assertClose(peak, 2 * star.angularVelocity(), 1e-4);
  }

  /** The star of Ansorg, Kleinwächter and Meinel (2002), with e = P_c = 1. */
  @Test
  void theHomogeneousStar() {
    RotatingStar star =
        RotatingStars.of(new Incompressible())
            .withTolerance(1e-10)
            .atCentralPseudoEnthalpy(Math.log(2), Rotation.axisRatio(0.7));
    assertClose(star.angularVelocity(), 1.41170848318, 1e-9);
    assertClose(star.mass(), 0.135798178809, 1e-9);
    assertClose(star.baryonMass(), 0.186338658186, 1e-9);
    assertClose(star.radius(), 0.345476187602, 1e-9);
    assertClose(star.angularMomentum(), 0.0140585992949, 1e-9);
    assertClose(star.polarRedshift(), 1.70735395213, 1e-9);
  }

  /** The tolerance is far below that of the static star from which the iteration starts. */
  @ParameterizedTest
  @CsvSource({"100, 2, 1.28e-3", "100, 2, 6e-3", "10, 1.6, 1e-4", "1e5, 3, 1.5e-3"})
  void aSlowStarIsThatOfTov(double constant, double gamma, double density) {
    Barotrope matter = new Polytrope(constant, gamma);
    Star exact = Tov.solve(matter, density);
    RotatingStars stars = RotatingStars.of(matter).withTolerance(1e-8);
    for (double spin : new double[] {0, 1e-3}) {
      RotatingStar star = stars.atCentralDensity(density, Rotation.spinHz(spin));
      assertClose(star.mass(), exact.mass(), 1e-7);
      assertClose(star.baryonMass(), exact.baryonMass(), 1e-7);
      assertClose(star.radius(), exact.radius(), 1e-7);
      assertClose(star.at(1, 2, 2).lapse(), exact.atIsotropicRadius(3).lapse(), 1e-7);
      assertClose(star.angularMomentum(), exact.momentOfInertia() * star.angularVelocity(), 1e-7);
    }
  }

  @Test
  void aDensityJumpInTheCoreIsIntegrated() {
    Barotrope matter =
        TabulatedBarotrope.builder("hybrid")
            .energyDensities(new double[] {1e-9, 1e-7, 1e-5, 1e-4, 8e-4, 1.2e-3, 2e-3, 4e-3})
            .pressures(new double[] {1e-16, 1e-12, 1e-8, 1e-6, 6.4e-5, 6.4e-5, 6e-4, 2e-3})
            .build();
    Star exact = Tov.of(matter).atCentralPseudoEnthalpy(0.3);
    RotatingStar star = RotatingStars.of(matter).atCentralPseudoEnthalpy(0.3, Rotation.spinHz(1));
    assertThat(matter.breakpoints()).anyMatch(Barotrope.Breakpoint::isDensityJump);
    assertClose(star.mass(), exact.mass(), 1e-4);
    assertClose(star.radius(), exact.radius(), 1e-4);
    assertClose(star.momentOfInertia(), exact.momentOfInertia(), 1e-4);
  }

  private static final class Incompressible implements Barotrope {
    @Override
    public String name() {
      return "incompressible";
    }

    @Override
    public Range densityRange() {
      return new Range(1, 1);
    }

    @Override
    public Range pseudoEnthalpyRange() {
      return Range.NON_NEGATIVE;
    }

    @Override
    public BarotropeState atDensity(double density) {
      return atPseudoEnthalpy(0);
    }

    @Override
    public BarotropeState atPseudoEnthalpy(double enthalpy) {
      return BarotropeState.at(1)
          .pressure(Math.expm1(enthalpy))
          .specificEnergy(0)
          .pseudoEnthalpy(enthalpy)
          .soundSpeedSquared(Double.POSITIVE_INFINITY)
          .build();
    }
  }
}
