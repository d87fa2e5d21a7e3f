package org.nuleak.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nuleak.equilibria.Stars.assertClose;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.Eos;
import org.nuleak.testkit.RealData;
import org.nuleak.tov.Star;
import org.nuleak.tov.Tov;

class RealTablesTest {
  static final List<String> TABLES =
      List.of(
          "LS220B0.rns",
          "SFHo_25-Sept-2017.rns",
          "NL3_05-Oct-2017.rns",
          "eos_sly4.d",
          "LALSimNeutronStarEOS_SLY4.dat",
          "RGSLy4_1D.h5",
          "SLy9");

  /** The values are from a separate spectral code; RNS on 513 radial points is within 3e-4. */
  @ParameterizedTest
  @CsvSource({
    "LS220B0.rns, 7.0e14, 0.80261, 1.39631, 1.51633, 14.3183, 0.95716, 0.055634",
    "SFHo_25-Sept-2017.rns, 8.8e14, 0.85651, 1.42845, 1.56914, 12.8481, 0.81826, 0.040205",
    "NL3_05-Oct-2017.rns, 4.2e14, 0.65064, 1.47884, 1.58631, 18.8054, 1.4980, 0.095704"
  })
  void starsAt716Hz(
      String file,
      double energyDensity,
      double ratio,
      double mass,
      double baryonMass,
      double radiusKm,
      double momentum,
      double tOverW) {
    Barotrope matter = cold(file);
    double wanted = Units.densityFromCgs(energyDensity);
    double density =
        new BrentSolver(1e-14)
            .solve(100, rho -> matter.atDensity(rho).energyDensity() - wanted, wanted / 2, wanted);
    RotatingStar star = RotatingStars.of(matter).atCentralDensity(density, Rotation.spinHz(716));
    assertClose(star.axisRatio(), ratio, 3e-4);
    assertClose(star.mass(), mass, 3e-4);
    assertClose(star.baryonMassAmu(), baryonMass, 3e-4);
    assertClose(star.radiusKm(), radiusKm, 3e-4);
    assertClose(star.angularMomentum(), momentum, 3e-4);
    assertClose(star.kineticOverBindingEnergy(), tOverW, 3e-4);
  }

  /** The masses are those of RNS on 513 radial points. */
  @ParameterizedTest
  @CsvSource({
    "LS220B0.rns, 2.4181",
    "SFHo_25-Sept-2017.rns, 2.4411",
    "NL3_05-Oct-2017.rns, 3.3589"
  })
  void keplerMaximumMasses(String file, double mass) {
    assertClose(RotatingStars.of(cold(file)).atMaximumMass(Rotation.kepler()).mass(), mass, 1e-3);
  }

  @Test
  @Tag("validation")
  void aSeededSweepConvergesEveryTime() {
    List<Barotrope> tables = TABLES.stream().map(RealTablesTest::cold).toList();
    List<RotatingStars> solvers = tables.stream().map(RotatingStars::of).toList();
    double[] heaviest = tables.stream().mapToDouble(RealTablesTest::heaviest).toArray();
    Random random = new Random(716);
    for (int n = 0; n < 200; n++) {
      int table = n % tables.size();
      RotatingStars stars = solvers.get(table);
      double mass = random.nextDouble(0.8, heaviest[table]);
      double share = n % 10 == 0 ? 0.98 : 0.98 * random.nextDouble();
      double spin = share * stars.withTolerance(1e-3).atMass(mass, Rotation.kepler()).spinHz();
      RotatingStar star = stars.atMass(mass, Rotation.spinHz(spin));
      assertClose(star.mass(), mass, 1e-5);
      assertClose(star.spinHz(), spin, 1e-5);
      assertThat(star.errorEstimate()).as("%s", star).isLessThanOrEqualTo(1e-4);
    }
  }

  /** Returns the greatest static mass, also of a table that ends before its maximum. */
  static double heaviest(Barotrope table) {
    return Tov.of(table).sequence().stars().stream().mapToDouble(Star::mass).max().orElseThrow();
  }

  static Barotrope cold(String file) {
    return Eos.barotrope(RealData.file("cold/" + file).toString());
  }
}
