package org.nuleak.simulation.internal.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.nuleak.core.Units;
import org.nuleak.eos.Eos;
import org.nuleak.eos.EosState;
import org.nuleak.eos.ThermalEos;
import org.nuleak.hydro.Geometry;
import org.nuleak.hydro.Hydro;
import org.nuleak.hydro.InitialState;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.SpeciesValues;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;

/** A uniform, static, optically thin gas in a periodic box. */
class CoolingTest {
  private static final ThermalEos EOS = Eos.named("ls220");
  private static final Leakage LEAKAGE = Leakage.of(EOS);
  private static final double DENSITY = Units.densityFromCgs(1e9);
  private static final double VOLUME = 8 * 8 * 8;

  private Cooling cooling;
  private Hydro hydro;

  private Mesh box(EosState gas) {
    AtomicReference<Hydro> fluid = new AtomicReference<>();
    Geometry geometry = Geometry.given();
    cooling = new Cooling(LEAKAGE, fluid::get);
    hydro =
        Hydro.builder(Hydro.usualRecovery(EOS, DENSITY), geometry)
            .neutrinoSources(primitives -> cooling)
            .build();
    fluid.set(hydro);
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
        tallied += Radiated.of(cooling.collect(mesh)).source().sum();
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
  void stiffLossesAreLimitedCountedAndStillAllReported() {
    EosState gas = EOS.atTemperature(DENSITY, 100, 0.04);
    try (Mesh mesh = box(gas)) {
      for (int step = 0; step < 40; step++) {
        mesh.step();
      }
      double[] tally = cooling.collect(mesh);
      double lost =
          DENSITY * VOLUME * gas.specificEnergy() - mesh.integrate(hydro.conserved().energy());
      assertThat(tally[CoolingKernel.LIMITED]).isPositive();
      assertThat(hydro.corrections().values()).containsOnly(0L);
      assertThat(Radiated.of(tally).source().sum()).isCloseTo(lost, withinPercentage(1e-8));
    }
  }
}
