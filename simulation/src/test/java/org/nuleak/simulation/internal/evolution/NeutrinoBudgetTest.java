package org.nuleak.simulation.internal.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.hydro.Conserved;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;
import org.nuleak.radiation.internal.NeutrinoEnergy;
import org.nuleak.radiation.internal.NeutrinoScheme;
import org.nuleak.radiation.internal.choice.SchemeKind;
import org.nuleak.simulation.Scenario;
import org.nuleak.simulation.Simulation;
import org.nuleak.simulation.internal.model.EosCache;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.simulation.internal.observer.NeutrinoSeries;
import org.nuleak.simulation.internal.observer.SpacetimeObserver;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.scenario.BuiltInScenarios;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.Settings;

/** Transport in the paper's hot stars, in spherical symmetry. */
class NeutrinoBudgetTest {
  private static Evolution start(Settings settings) {
    Model model =
        Model.of(settings.with(Keys.NEUTRINO_SCHEME, SchemeKind.M1), new EosCache(Progress.SILENT));
    Evolution evolution = new Evolution(model, model.grid().layout(model.settings()).build());
    evolution.initialise();
    evolution.prepareStep();
    return evolution;
  }

  private static NeutrinoEnergy advance(Evolution evolution, double endMs) {
    NeutrinoScheme scheme = evolution.physics().neutrinos().orElseThrow();
    while (evolution.mesh().time() < Units.timeFromMs(endMs)) {
      evolution.step(() -> {});
    }
    return scheme.finishStep(evolution.mesh()).energy();
  }

  /** ∫ α √γ (τ + D), less what repairs have added: constant on a static spacetime. */
  private static double energyAtInfinity(Evolution evolution) {
    Conserved fluid = evolution.hydro().conserved();
    return evolution
        .mesh()
        .integrate(
            block -> {
              double[][] u =
                  Stream.of(
                          evolution.hydro().geometry().lapse(),
                          fluid.energy(),
                          fluid.repairedEnergy(),
                          fluid.mass(),
                          fluid.repairedMass())
                      .map(block::values)
                      .toArray(double[][]::new);
              return (i, j, k) -> {
                int at = block.index(i, j, k);
                return u[0][at] * (u[1][at] - u[2][at] + (u[3][at] - u[4][at]));
              };
            });
  }

  /** The domain is so wide that neutrinos leave it and matter does not. */
  @ParameterizedTest
  @Tag("validation")
  @CsvSource({"sTOV-SHT, 60, 1.0", "NIC-As, 236, 1.2"})
  void energyAndLeptonNumberBalanceOnAFixedSpacetime(String name, double extentKm, double endMs) {
    Settings settings =
        BuiltInScenarios.find(name)
            .orElseThrow()
            .with(Keys.SPACETIME, Keys.SpacetimeKind.FIXED)
            .with(Keys.EXTENT, extentKm);
    try (Evolution evolution = start(settings)) {
      Mesh mesh = evolution.mesh();
      Field electrons = evolution.hydro().conserved().electrons();
      double energy = energyAtInfinity(evolution);
      double leptons = mesh.integrate(electrons);
      NeutrinoEnergy radiated = advance(evolution, endMs);
      NeutrinoEnergy stored = evolution.physics().neutrinos().orElseThrow().stored(mesh);
      double energyLost = energy - energyAtInfinity(evolution) - stored.infinity().sum();
      double leptonsLost = leptons - mesh.integrate(electrons) - stored.leptonNumber();
      System.out.printf(
          "Budget of %s: energy lost %.5g, radiated %.5g; leptons lost %.5g, radiated %.5g of %.5g; repaired mass %.3g%n",
          name,
          energyLost,
          radiated.infinity().sum(),
          leptonsLost,
          radiated.leptonNumber(),
          radiated.number().nue() + radiated.number().anue(),
          mesh.integrate(evolution.hydro().conserved().repairedMass()));
      assertThat(energyLost).isCloseTo(radiated.infinity().sum(), withinPercentage(1));
      assertThat(leptonsLost)
          .isCloseTo(
              radiated.leptonNumber(),
              within(0.01 * (radiated.number().nue() + radiated.number().anue())));
    }
  }

  /** The matter loses what the neutrinos gain, so the mass that the constraint implies stays. */
  @Test
  void trappedNeutrinosGravitate(@TempDir Path folder) {
    Simulation.of(
            Scenario.named("NIC-As")
                .with("neutrinos.scheme", "m1")
                .with("neutrinos.reactions", "paper")
                .with("grid.spacing_km", 0.37)
                .with("time.end_ms", 0.005))
        .run(folder);
    RunFolder run = new RunFolder(folder);
    double[] mass = run.series(SpacetimeObserver.ADM_MASS_OF_MATTER).values();
    double[] stored = run.series(NeutrinoSeries.STORED_ENERGY).values();
    assertThat(stored[stored.length - 1]).isGreaterThan(1e-3);
    assertThat(mass[mass.length - 1]).isCloseTo(mass[0], within(0.1 * stored[stored.length - 1]));
  }
}
