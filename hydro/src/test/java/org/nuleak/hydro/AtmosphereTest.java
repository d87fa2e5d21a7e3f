package org.nuleak.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nuleak.con2prim.Con2Prim;
import org.nuleak.con2prim.ErrorPolicy;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.eos.EosState;
import org.nuleak.eos.EosTable;
import org.nuleak.eos.Quantity;
import org.nuleak.eos.TabulatedEos;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Region;

class AtmosphereTest {
  private static final TabulatedEos TABLE = table();
  private static final Con2Prim RECOVERY = Hydro.usualRecovery(TABLE, 1);
  private static final EosState THIN = RECOVERY.atmosphere().state();

  @Test
  void thinMatterBecomesExactlyTheAtmosphere() {
    try (Flow flow = onTable((x, y, z) -> InitialState.vacuum())) {
      fill(flow, flow.conserved().mass(), THIN.density() / 2);
      fill(flow, flow.conserved().electrons(), 0.9 * THIN.density() / 2);
      fill(flow, flow.conserved().momentum().component(1), 0.1 * THIN.density());
      flow.mesh().synchronise();
      flow.mesh().step();
      assertUniform(flow, flow.primitives().density(), THIN.density());
      assertUniform(flow, flow.primitives().temperature(), THIN.temperature());
      assertUniform(flow, flow.primitives().electronFraction(), 0.4);
      assertUniform(flow, flow.primitives().scaledVelocity().component(1), 0);
      assertUniform(flow, flow.conserved().electrons(), 0.4 * THIN.density());
      assertUniform(flow, flow.conserved().repairedMass(), THIN.density() / 2);
    }
  }

  /** The dense side sits on the table's least Ye, and the thin one on its greatest. */
  @ParameterizedTest
  @EnumSource
  void jumpOfTenDecadesStaysInsideTheTable(Reconstruction kind) {
    InitialState dense = InitialState.atRest(TABLE.atTemperature(0.1, 10, 0.05));
    InitialState thin = InitialState.atRest(TABLE.atTemperature(1e-11, 0.1, 0.55));
    try (Flow flow =
        Flow.flat(
            Flow.tube(0, 64),
            RECOVERY,
            builder -> builder.reconstruction(kind),
            (x, y, z) -> x < 0 ? dense : thin)) {
      flow.mesh().advanceTo(0.4);
      flow.mesh().requireFinite();
      assertThat(flow.at(flow.primitives().density(), 0.05, 0, 0)).isGreaterThan(1e-3);
      assertThat(flow.hydro().corrections())
          .containsEntry("electron_fraction_out_of_range", 0L)
          .containsEntry("density_too_low", 0L);
    }
  }

  @Test
  void aStepMayCarryDenseMatterSlightlyBeyondTheLeastFraction() {
    InitialState onEdge = InitialState.atRest(TABLE.atTemperature(0.1, 1, 0.05));
    try (Flow flow = onTable((x, y, z) -> onEdge)) {
      fill(flow, flow.conserved().electrons(), 0.1 * 0.0499);
      flow.mesh().step();
      assertUniform(flow, flow.primitives().electronFraction(), 0.05);
      assertThat(flow.hydro().corrections())
          .containsEntry("electron_fraction_out_of_range", 4 * 32L);

      fill(flow, flow.conserved().electrons(), 0.1 * 0.03);
      assertThatThrownBy(flow.mesh()::step).hasMessageContaining("electron fraction is outside");
    }
  }

  /** Cells of random density, speed and Ye, with vacuum between, in a closed box. */
  @Property(tries = 16, seed = "41")
  void massIsAccountedForInWildFlows(@ForAll long seed, @ForAll boolean weno) {
    Random random = new Random(seed);
    try (Flow flow =
        Flow.flat(
            Flow.tube(0, 48).boundary(Boundary.PERIODIC),
            RECOVERY.withPolicy(ErrorPolicy.lenient()),
            builder -> builder.reconstruction(weno ? Reconstruction.WENO_Z : Reconstruction.PPM),
            (x, y, z) -> {
              double density = Math.pow(10, -2 - 10 * random.nextDouble());
              double fraction = random.nextBoolean() ? 0.05 : 0.55;
              double[] velocity = {1.6 * random.nextDouble() - 0.8, 0.3, 0};
              return random.nextInt(5) == 0
                  ? InitialState.vacuum()
                  : InitialState.moving(TABLE.atTemperature(density, 1, fraction), velocity);
            })) {
      double mass = flow.mesh().integrate(flow.conserved().mass());
      flow.mesh().advanceTo(0.15);
      flow.mesh().requireFinite();
      double repaired = flow.mesh().integrate(flow.conserved().repairedMass());
      assertThat(flow.mesh().integrate(flow.conserved().mass()) - repaired)
          .isCloseTo(mass, within(1e-13 * mass));
      assertThat(Math.abs(repaired)).isLessThan(1e-5 * mass);
    }
  }

  @Test
  void fatalErrorNamesPlaceTimeStateAndCause() {
    try (Flow flow = onTable(AtmosphereTest::collision)) {
      assertThatThrownBy(() -> flow.mesh().advanceTo(0.3))
          .isInstanceOf(ComputationException.class)
          .hasMessageContainingAll(
              "density is above the range", "(x, y, z) = (-0.015625", "level 0", "t = ", "tau = ");
    }
  }

  @Test
  void failureUnderAFinerLevelIsNotFatal() {
    InitialState valid = InitialState.atRest(TABLE.atTemperature(0.5, 1, 0.3));
    Layout.Builder layout = Flow.tube(0, 32).refine(1, Region.cube(0.25));
    try (Flow flow = Flow.flat(layout, RECOVERY, UnaryOperator.identity(), (x, y, z) -> valid)) {
      flow.mesh()
          .forEachBlock(
              block -> {
                if (block.level() == 0) {
                  block.values(flow.conserved().mass())[block.index(16, 0, 0)] = 5;
                }
              });
      flow.mesh().synchronise();
      flow.mesh().step();
      assertThat(flow.error(flow.primitives().density(), (x, y, z) -> 0.5)).isLessThan(1e-14);
    }
  }

  @Test
  void matterMayPileUpInsideABlackHole() {
    Geometry geometry = Geometry.given();
    Hydro hydro = Hydro.builder(RECOVERY, geometry).build();
    try (Flow flow =
        Flow.curved(
            Flow.tube(0, 32),
            hydro,
            block -> Arrays.fill(block.values(geometry.lapse()), 0.1),
            AtmosphereTest::collision)) {
      flow.mesh().advanceTo(1);
      assertThat(flow.mesh().maximum(flow.primitives().density())).isLessThanOrEqualTo(1);
      assertThat(flow.mesh().integrate(flow.conserved().repairedMass())).isNegative();
      Map<String, Long> counts = hydro.corrections();
      assertThat(counts.get("density_too_high")).isPositive();

      Hydro resumed = Hydro.builder(RECOVERY, geometry).build();
      resumed.restoreCorrections(counts);
      assertThat(resumed.corrections()).isEqualTo(counts);
      assertThatThrownBy(() -> resumed.restoreCorrections(Map.of("typo", 1L)))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("density_too_low");
    }
  }

  @Test
  void superluminalInitialDataAreRefused() {
    InitialState fast = InitialState.moving(Flow.gas(1, 1, 0.5), new double[] {0.8, 0.8, 0});
    assertThatThrownBy(() -> onTable((x, y, z) -> fast))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("1.131", "below 1");
  }

  private static InitialState collision(double x, double y, double z) {
    return InitialState.moving(
        TABLE.atTemperature(0.9, 1, 0.3), new double[] {-0.2 * Math.signum(x), 0, 0});
  }

  private static Flow onTable(InitialState.Profile profile) {
    return Flow.flat(Flow.tube(0, 32), RECOVERY, UnaryOperator.identity(), profile);
  }

  private static void fill(Flow flow, Field field, double value) {
    flow.mesh().forEachBlock(block -> Arrays.fill(block.values(field), value));
  }

  private static void assertUniform(Flow flow, Field field, double value) {
    assertThat(flow.error(field, (x, y, z) -> value)).as(field.name()).isZero();
  }

  /** The Γ-law gas, which the table's logarithmic interpolation reproduces, within hard edges. */
  private static TabulatedEos table() {
    double[] densities = new double[13];
    double[] temperatures = new double[41];
    double[] fractions = {0.05, 0.55};
    Arrays.setAll(densities, i -> Math.pow(10, i - 12));
    Arrays.setAll(temperatures, j -> Math.pow(10, j / 8.0 - 2));
    int nodes = densities.length * temperatures.length * fractions.length;
    double[][] columns = new double[4][nodes];
    for (int n = 0; n < nodes; n++) {
      EosState state =
          Flow.GAS.atTemperature(
              densities[n % densities.length],
              temperatures[n / densities.length % temperatures.length],
              0.5);
      columns[0][n] = state.pressure();
      columns[1][n] = state.specificEnergy();
      columns[2][n] = state.entropy() + 30;
      columns[3][n] = state.soundSpeedSquared();
    }
    return new TabulatedEos(
        EosTable.builder("gas")
            .baryonMassMev(Flow.GAS.baryonMassMev())
            .densities(densities)
            .temperatures(temperatures)
            .electronFractions(fractions)
            .set(Quantity.PRESSURE, columns[0])
            .set(Quantity.SPECIFIC_ENERGY, columns[1])
            .set(Quantity.ENTROPY, columns[2])
            .set(Quantity.SOUND_SPEED_SQUARED, columns[3])
            .build());
  }
}
