package org.nuleak.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.nuleak.eos.EosState;
import org.nuleak.mesh.Boundary;

class NeutrinoSourcesTest {
  private static final double LOSS = 0.05;
  private static final double FRACTION_RATE = -0.1;

  /** The gas loses αDQ of energy and v_j times that of momentum, and Ye changes in proper time. */
  @Test
  void movingGasCoolsInItsOwnTime() {
    Hydro hydro = cooled(LOSS);
    EosState start = Flow.gas(1, 0.2, 0.3);
    double lapse = 0.7;
    double[] velocity = {0.36, 0.48, 0};
    double lorentz = 1.25;
    try (Flow flow =
        Flow.curved(
            Flow.tube(0, 16).boundary(Boundary.PERIODIC),
            hydro,
            block -> Arrays.fill(block.values(hydro.geometry().lapse()), lapse),
            (x, y, z) -> InitialState.moving(start, velocity))) {
      double energy = flow.mesh().integrate(flow.conserved().energy());
      double mass = flow.mesh().integrate(flow.conserved().mass());
      flow.mesh().advanceTo(1);
      assertThat(energy - flow.mesh().integrate(flow.conserved().energy()))
          .isCloseTo(lapse * mass * LOSS, withinPercentage(1e-9));
      assertThat(flow.at(flow.primitives().electronFraction(), 0, 0, 0))
          .isCloseTo(0.3 + FRACTION_RATE * lapse / lorentz, within(2e-4));
      // The pressure's share of the momentum falls too, which speeds the gas up a little.
      assertThat(momentumPerEnergyLost(hydro, flow, energy)).isCloseTo(0.48, within(0.004));
    }
  }

  /** A steep lapse makes every cell follow its entropy; one short step hardly moves the gas. */
  @Test
  void cellsThatFollowTheirEntropyLoseTheSameEnergy() {
    double loss = 1e-3;
    Hydro hydro = cooled(loss);
    EosState start = Flow.gas(1, 1e-4, 0.3);
    try (Flow flow =
        Flow.curved(
            Flow.tube(0, 16),
            hydro,
            Flow.tilt(hydro, 0.8, 0.1),
            (x, y, z) -> InitialState.atRest(start))) {
      flow.mesh().step(1e-3);
      assertThat(hydro.corrections()).containsEntry("energy_from_entropy", 4 * 16L);
      double lost =
          start.specificEnergy() - flow.at(flow.primitives().internalEnergyDensity(), 0, 0, 0);
      assertThat(lost).isCloseTo(0.8 * 1e-3 * loss, withinPercentage(0.5));
    }
  }

  /** Two sources act at once: one pushes and heats, and the other takes half of that back. */
  @Test
  void gainsOfEitherSignAddUp() {
    Hydro hydro =
        Hydro.builder(Flow.RECOVERY, Geometry.given())
            .addSources((p, c) -> everywhere(0.02, new double[] {0.01, 0, -0.04}, 0.06))
            .addSources((p, c) -> everywhere(-0.01, new double[] {-0.005, 0, 0.02}, -0.03))
            .build();
    EosState start = Flow.gas(1, 0.2, 0.3);
    try (Flow flow =
        Flow.curved(
            Flow.tube(0, 16).boundary(Boundary.PERIODIC),
            hydro,
            block -> {},
            (x, y, z) -> InitialState.atRest(start))) {
      flow.mesh().advanceTo(1);
      Conserved fields = flow.conserved();
      assertThat(flow.at(fields.energy(), 0, 0, 0))
          .isCloseTo(start.specificEnergy() + 0.01, within(1e-14));
      assertThat(flow.at(fields.momentum().component(0), 0, 0, 0)).isCloseTo(0.005, within(1e-15));
      assertThat(flow.at(fields.momentum().component(2), 0, 0, 0)).isCloseTo(-0.02, within(1e-15));
      assertThat(flow.at(fields.electrons(), 0, 0, 0)).isCloseTo(0.33, within(1e-14));
    }
  }

  /**
   * A force that does only mechanical work, G = vʲGⱼ, must not heat the gas; the rest of G must.
   */
  @Test
  void cellsThatFollowTheirEntropyAreNotHeatedByWork() {
    double force = 0.5;
    double heating = 1e-3;
    double lorentz = 1.25;
    double energy = 0.6 * force + 0.8 * heating / lorentz;
    Hydro hydro =
        Hydro.builder(Flow.RECOVERY, Geometry.given())
            .addSources((p, c) -> everywhere(energy, new double[] {0, force, 0}, 0))
            .build();
    EosState start = Flow.gas(1, 1e-4, 0.3);
    double step = 1e-6;
    try (Flow flow =
        Flow.curved(
            Flow.tube(0, 16),
            hydro,
            Flow.tilt(hydro, 0.8, 0.1),
            (x, y, z) -> InitialState.moving(start, new double[] {0, 0.6, 0}))) {
      flow.mesh().step(step);
      assertThat(hydro.corrections()).containsEntry("energy_from_entropy", 4 * 16L);
      double gained =
          flow.at(flow.primitives().internalEnergyDensity(), 0, 0, 0)
                  / flow.at(flow.primitives().density(), 0, 0, 0)
              - start.specificEnergy();
      assertThat(gained).isCloseTo(heating * step * 0.8 / lorentz, withinPercentage(5));
    }
  }

  private static MatterSources everywhere(double energy, double[] momentum, double electrons) {
    return (block, stage, gains) ->
        block
            .interior()
            .forEach(
                (i, j, k) ->
                    gains.addToConserved(block.index(i, j, k), energy, momentum, electrons));
  }

  @Test
  void atmosphereHasNoSources() {
    try (Flow flow =
        Flow.curved(
            Flow.tube(0, 32),
            cooled(LOSS),
            block -> {},
            (x, y, z) ->
                Math.abs(x) > 0.4
                    ? InitialState.atRest(Flow.gas(1, 0.2, 0.3))
                    : InitialState.vacuum())) {
      flow.mesh().step();
      assertThat(flow.at(flow.conserved().repairedEnergy(), 0, 0, 0)).isZero();
      assertThat(flow.at(flow.primitives().electronFraction(), 0, 0, 0)).isEqualTo(0.4);
    }
  }

  private static double momentumPerEnergyLost(Hydro hydro, Flow flow, double initialEnergy) {
    double volume = flow.mesh().integrate(block -> (i, j, k) -> 1);
    double initial = volume * Flow.gas(1, 0.2, 0.3).specificEnthalpy() * 1.25 * 1.25 * 0.48;
    return (initial - flow.mesh().integrate(hydro.conserved().momentum().component(1)))
        / (initialEnergy - flow.mesh().integrate(hydro.conserved().energy()));
  }

  private static Hydro cooled(double loss) {
    NeutrinoSources uniform =
        (block, stage, rates) -> {
          Arrays.fill(rates.energyLoss(), loss);
          Arrays.fill(rates.electronFractionRate(), FRACTION_RATE);
        };
    return Hydro.builder(Flow.RECOVERY, Geometry.given()).neutrinoSources(p -> uniform).build();
  }
}
