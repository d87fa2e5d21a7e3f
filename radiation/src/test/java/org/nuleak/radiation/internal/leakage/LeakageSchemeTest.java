package org.nuleak.radiation.internal.leakage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nuleak.core.Units;
import org.nuleak.eos.Eos;
import org.nuleak.eos.EosState;
import org.nuleak.eos.ThermalEos;
import org.nuleak.hydro.Geometry;
import org.nuleak.hydro.Hydro;
import org.nuleak.hydro.InitialState;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.RayGrid;
import org.nuleak.leakage.SpeciesValues;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Symmetry;
import org.nuleak.radiation.internal.NeutrinoTotals;
import org.nuleak.radiation.internal.depth.RayDepths;

/** A uniform, static, optically thin gas in a periodic box. */
class LeakageSchemeTest {
  private static final ThermalEos EOS = Eos.named("ls220");
  private static final Leakage LEAKAGE = Leakage.of(EOS);
  private static final double DENSITY = Units.densityFromCgs(1e9);
  private static final double VOLUME = 8 * 8 * 8;

  private LeakageScheme cooling;
  private Hydro hydro;

  private Mesh box(EosState gas) {
    Geometry geometry = Geometry.given();
    hydro =
        Hydro.builder(Hydro.usualRecovery(EOS, DENSITY), geometry)
            .addSources(
                (primitives, conserved) ->
                    (block, stage, gains) -> cooling.exchange(block, stage, gains))
            .build();
    // The depths are never solved for, and stay zero.
    RayGrid rays = RayDepths.raysFor(Symmetry.NONE).outerRadius(4).radialSpacing(1).build();
    cooling = new LeakageScheme(hydro, LEAKAGE, new RayDepths(hydro, LEAKAGE, rays));
    Mesh mesh =
        new Mesh(
            Layout.builder(Region.cube(4), 2).boundary(Boundary.PERIODIC).build(),
            List.of(geometry.flatSpace(), hydro, cooling));
    mesh.initialise(block -> hydro.initialise(block, (x, y, z) -> InitialState.atRest(gas)));
    return mesh;
  }

  @Test
  void theEnergyLostIsTheTimeIntegralOfTheLuminosity() {
    EosState gas = EOS.atTemperature(DENSITY, 8, 0.3);
    try (Mesh mesh = box(gas)) {
      double luminosity = cooling.luminosities(mesh).source().sum();
      double perBaryon =
          LEAKAGE
              .formulas()
              .evaluate(LEAKAGE.matter(DENSITY, 8, 0.3), SpeciesValues.ZERO)
              .totalEnergyRate();
      assertThat(luminosity)
          .isCloseTo(
              perBaryon / EOS.baryonMassMev() * Units.TIME_S * DENSITY * VOLUME,
              withinPercentage(0.1));
      double integral = 0;
      double tallied = 0;
      for (int step = 0; step < 100; step++) {
        mesh.step();
        tallied += cooling.finishStep(mesh).energy().source().sum();
        double next = cooling.luminosities(mesh).source().sum();
        integral += mesh.layout().timeStep(0) * (luminosity + next) / 2;
        luminosity = next;
      }
      double lost =
          DENSITY * VOLUME * gas.specificEnergy() - mesh.integrate(hydro.conserved().energy());
      assertThat(mesh.maximum(hydro.primitives().temperature())).isLessThan(7.5);
      assertThat(integral).isCloseTo(lost, withinPercentage(0.01));
      assertThat(tallied).isCloseTo(lost, withinPercentage(1e-8));
    }
  }

  @Test
  void excludedCellsEmitNothing() {
    try (Mesh mesh = box(EOS.atTemperature(DENSITY, 8, 0.3))) {
      double whole = cooling.luminosities(mesh).source().sum();
      cooling.exclude((block, i, j, k) -> block.coordinate(0, i) > 2);
      assertThat(cooling.luminosities(mesh).source().sum())
          .isCloseTo(0.75 * whole, withinPercentage(1e-10));
    }
  }

  @Test
  void stiffLossesAreLimitedCountedAndStillAllReported() {
    EosState gas = EOS.atTemperature(DENSITY, 100, 0.04);
    try (Mesh mesh = box(gas)) {
      for (int step = 0; step < 40; step++) {
        mesh.step();
      }
      NeutrinoTotals totals = cooling.finishStep(mesh);
      double lost =
          DENSITY * VOLUME * gas.specificEnergy() - mesh.integrate(hydro.conserved().energy());
      assertThat(totals.limitedEmissions()).isPositive();
      assertThat(hydro.corrections().values()).containsOnly(0L);
      assertThat(totals.energy().source().sum()).isCloseTo(lost, withinPercentage(1e-8));
    }
  }
}
