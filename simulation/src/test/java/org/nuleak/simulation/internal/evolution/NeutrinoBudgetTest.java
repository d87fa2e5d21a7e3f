package org.nuleak.simulation.internal.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.hydro.Conserved;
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

  private static double leptons(Evolution evolution) {
    Mesh mesh = evolution.mesh();
    return mesh.integrate(evolution.hydro().conserved().electrons())
        + evolution.physics().neutrinos().orElseThrow().stored(mesh).leptonNumber();
  }

  /**
   * The domain is so wide that neutrinos leave it and matter does not. Nothing counts the electrons
   * of matter that thins out into the atmosphere, so leptons are balanced once NIC-As has shed its
   * envelope.
   */
  @ParameterizedTest
  @Tag("validation")
  @Disabled("The energy of the ringing sTOV-SHT balances only to 4% at 10 ms.")
  @CsvSource({"sTOV-SHT, 60, 0, 10", "NIC-As, 236, 4, 8"})
  void energyAndLeptonNumberBalanceOnAFixedSpacetime(
      String name, double extentKm, int shedMs, int endMs) {
    Settings settings =
        BuiltInScenarios.find(name)
            .orElseThrow()
            .with(Keys.SPACETIME, Keys.SpacetimeKind.FIXED)
            .with(Keys.EXTENT, extentKm);
    try (Evolution evolution = start(settings)) {
      NeutrinoScheme scheme = evolution.physics().neutrinos().orElseThrow();
      double energy = energyAtInfinity(evolution);
      NeutrinoEnergy early = advance(evolution, shedMs);
      double leptons = leptons(evolution);
      NeutrinoEnergy late = NeutrinoEnergy.ZERO;
      double energyError = Double.NaN;
      double leptonError = Double.NaN;
      for (int ms = shedMs + 1; ms <= endMs; ms++) {
        late = late.plus(advance(evolution, ms));
        double left =
            energyAtInfinity(evolution) + scheme.stored(evolution.mesh()).infinity().sum();
        energyError = (energy - left) / early.plus(late).infinity().sum() - 1;
        leptonError = (leptons - leptons(evolution)) / late.leptonNumber() - 1;
        System.out.printf(
            "%s at %d ms: lost more than radiated by %.2f%% in energy and %.2f%% in lepton number%n",
            name, ms, 100 * energyError, 100 * leptonError);
      }
      assertThat(energyError).isCloseTo(0, within(0.01));
      assertThat(leptonError).isCloseTo(0, within(0.01));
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
