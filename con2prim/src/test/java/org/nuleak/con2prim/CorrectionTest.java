package org.nuleak.con2prim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nuleak.con2prim.Condition.DENSITY_TOO_HIGH;
import static org.nuleak.con2prim.Condition.DENSITY_TOO_LOW;
import static org.nuleak.con2prim.Condition.ELECTRON_FRACTION_OUT_OF_RANGE;
import static org.nuleak.con2prim.Condition.ENERGY_TOO_HIGH;
import static org.nuleak.con2prim.Condition.ENERGY_TOO_LOW;
import static org.nuleak.con2prim.Condition.INVALID_INPUT;
import static org.nuleak.con2prim.Condition.SPEED_TOO_HIGH;
import static org.nuleak.con2prim.FluidVariable.CONSERVED_DENSITY;
import static org.nuleak.con2prim.FluidVariable.CONSERVED_ELECTRONS;
import static org.nuleak.con2prim.FluidVariable.CONSERVED_ENERGY;
import static org.nuleak.con2prim.FluidVariable.DENSITY;
import static org.nuleak.con2prim.FluidVariable.ELECTRON_FRACTION;
import static org.nuleak.con2prim.FluidVariable.FOUR_VELOCITY_X;
import static org.nuleak.con2prim.FluidVariable.LAPSE;
import static org.nuleak.con2prim.FluidVariable.LORENTZ_FACTOR;
import static org.nuleak.con2prim.FluidVariable.MOMENTUM_X;
import static org.nuleak.con2prim.FluidVariable.SPECIFIC_ENERGY;
import static org.nuleak.con2prim.FluidVariable.TEMPERATURE;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nuleak.eos.EosState;
import org.nuleak.eos.IdealGas;
import org.nuleak.eos.Range;
import org.nuleak.eos.ThermalEos;

/** Each adjustment of the paper's Appendix C, and the six cases of its error policy. */
class CorrectionTest {
  private static final EosState AIR = Matter.TABLE.atTemperature(1e-11, 0.02, 0.4);
  private static final Con2Prim SETTINGS =
      Con2Prim.of(Matter.TABLE)
          .withAtmosphere(new Atmosphere(AIR, 2e-11))
          .withMaxLorentzFactor(10)
          .withPolicy(ErrorPolicy.standard(1e-7, 0.1));

  private final Con2PrimWorker worker = SETTINGS.worker();

  /** Returns a state of about this density that has the condition. */
  private FluidState with(Condition condition, double density) {
    FluidState state = Matter.moving(worker, density, 5, condition == SPEED_TOO_HIGH ? 20 : 0.5);
    return switch (condition) {
      case ENERGY_TOO_LOW -> scaleEnergy(state, 0.97);
      case ENERGY_TOO_HIGH -> scaleEnergy(state, 2);
      case ELECTRON_FRACTION_OUT_OF_RANGE -> state.set(CONSERVED_ELECTRONS, 0.9 * density);
      case INVALID_INPUT -> state.set(MOMENTUM_X, Double.NaN);
      default -> state;
    };
  }

  /** Multiplies 1 + q at fixed D and k. */
  private static FluidState scaleEnergy(FluidState state, double factor) {
    double mass = state.get(CONSERVED_DENSITY);
    state.set(CONSERVED_ENERGY, factor * (state.get(CONSERVED_ENERGY) + mass) - mass);
    return state.set(MOMENTUM_X, factor * state.get(MOMENTUM_X));
  }

  private static double momentumRatio(FluidState state) {
    return state.get(MOMENTUM_X) / (state.get(CONSERVED_ENERGY) + state.get(CONSERVED_DENSITY));
  }

  @ParameterizedTest
  @EnumSource(names = {"ENERGY_TOO_HIGH", "SPEED_TOO_HIGH", "ELECTRON_FRACTION_OUT_OF_RANGE"})
  void threeCasesAreFatalOnlyInDenseMatterOutsideBlackHoles(Condition condition) {
    FluidState dense = with(condition, 1e-5);
    double[] before = Matter.values(dense, Matter.CONSERVED);
    Status refused = worker.recover(dense);
    assertThat(refused.failed()).isTrue();
    assertThat(refused).hasToString("failed: " + condition.cause());
    assertThat(Matter.values(dense, Matter.CONSERVED)).isEqualTo(before);

    for (FluidState state : new FluidState[] {with(condition, 1e-9), dense.set(LAPSE, 0.05)}) {
      double mass = state.get(CONSERVED_DENSITY);
      Status status = worker.recover(state);
      assertThat(status.corrected()).isTrue();
      assertThat(status.conditions()).containsExactly(condition);
      assertThat(status.toString()).contains(condition.cause(), condition.correction());
      assertThat(state.get(CONSERVED_DENSITY)).isEqualTo(mass);
      assertThat(worker.recover(state)).isSameAs(Status.VALID);
    }
    RecoveryCounts counts = worker.counts().plus(RecoveryCounts.NONE);
    assertThat(counts.corrections(condition)).isEqualTo(2);
    assertThat(counts.failures(condition)).isOne().isEqualTo(counts.failures());
    assertThat(counts.states()).isEqualTo(5);
  }

  @ParameterizedTest
  @EnumSource(RootFinder.class)
  void energyIsMovedIntoRangeAtFixedDAndK(RootFinder finder) {
    Con2PrimWorker lenient =
        SETTINGS.withRootFinder(finder).withPolicy(ErrorPolicy.lenient()).worker();
    Range temperatures = Matter.TABLE.temperatureRange();
    // The factor 0.5 makes τ negative.
    for (double factor : new double[] {1e-6, 0.5, 0.999, 1.001, 50}) {
      double temperature = factor < 1 ? temperatures.min() : temperatures.max();
      FluidState state = Matter.moving(lenient, 1e-4, temperature, 0.8);
      double energy = state.get(CONSERVED_ENERGY);
      double k = momentumRatio(state);
      assertThat(lenient.recover(scaleEnergy(state, factor)).conditions())
          .containsExactly(factor < 1 ? ENERGY_TOO_LOW : ENERGY_TOO_HIGH);
      assertThat(state.get(TEMPERATURE)).isEqualTo(temperature);
      assertThat(state.get(FOUR_VELOCITY_X)).isCloseTo(0.8, within(1e-9));
      assertThat(state.get(CONSERVED_ENERGY)).isCloseTo(energy, withinPercentage(1e-7));
      assertThat(momentumRatio(state)).isCloseTo(k, within(1e-9));
    }
  }

  @Test
  void tooLittleEnergyIsNeverFatal() {
    assertThat(worker.recover(with(ENERGY_TOO_LOW, 1e-3)).corrected()).isTrue();
    FluidState state = Matter.moving(worker, 1e-3, 5, 0.5).set(CONSERVED_ENERGY, -1);
    assertThat(worker.recover(state).conditions()).containsExactly(ENERGY_TOO_LOW);
    assertThat(state.get(MOMENTUM_X)).isZero();
    assertThat(state.get(DENSITY)).isEqualTo(state.get(CONSERVED_DENSITY));
  }

  @Test
  void thinMatterBecomesExactlyTheAtmosphere() {
    // In the second state D is above the cut, and only ρ = D/W is below it.
    for (double z : new double[] {0, 5}) {
      FluidState state = Matter.moving(worker, 5e-12, 3, z).set(CONSERVED_ELECTRONS, 4.5e-12);
      assertThat(worker.recover(state).conditions()).containsExactly(DENSITY_TOO_LOW);
      assertThat(Matter.values(state, Matter.PRIMITIVE))
          .containsExactly(
              1e-11,
              0.02,
              0.4,
              0,
              0,
              0,
              1,
              AIR.pressure(),
              AIR.specificEnergy(),
              AIR.soundSpeedSquared());
      assertThat(Matter.values(state, Matter.CONSERVED))
          .containsExactly(1e-11, 0, 0, 0, 1e-11 * AIR.specificEnergy(), 1e-11 * 0.4);
    }
  }

  @Test
  void tooHighADensityAndInvalidInputAreAlwaysFatal() {
    assertThat(worker.recover(with(DENSITY_TOO_HIGH, 0.1).set(LAPSE, 0.01)))
        .matches(status -> status.failed() && status.has(DENSITY_TOO_HIGH));
    assertThat(worker.recover(with(INVALID_INPUT, 1e-9).set(LAPSE, 0.01)))
        .matches(status -> status.failed() && status.has(INVALID_INPUT));
    FluidState inverted = Matter.moving(worker, 1e-5, 1, 0).set(FluidVariable.METRIC_XY, 2);
    assertThat(worker.recover(inverted).conditions()).containsExactly(INVALID_INPUT);
  }

  @Test
  void aUsersPolicyRules() {
    Con2PrimWorker contrary =
        SETTINGS.withPolicy((condition, density, lapse) -> condition != ENERGY_TOO_LOW).worker();
    assertThat(contrary.recover(with(ENERGY_TOO_LOW, 1e-5)).failed()).isTrue();
    FluidState dense = with(DENSITY_TOO_HIGH, 0.1);
    assertThat(contrary.recover(dense).corrected()).isTrue();
    assertThat(dense.get(DENSITY)).isEqualTo(Matter.TABLE.densityRange().max());
    assertThat(contrary.recover(dense)).isSameAs(Status.VALID);
  }

  @Test
  void aTraceOfExcessElectronFractionIsCorrectedAnywhere() {
    FluidState state = Matter.moving(worker, 1e-3, 5, 0).set(CONSERVED_ELECTRONS, 0.5500005e-3);
    double energy = state.get(CONSERVED_ENERGY) * 1.01;
    Status status = worker.recover(state.set(CONSERVED_ENERGY, energy));
    assertThat(status.corrected() && status.has(ELECTRON_FRACTION_OUT_OF_RANGE)).isTrue();
    assertThat(state.get(ELECTRON_FRACTION)).isEqualTo(0.55);
    assertThat(state.get(CONSERVED_ELECTRONS)).isEqualTo(1e-3 * 0.55);
    assertThat(state.get(CONSERVED_ENERGY)).isEqualTo(energy);
  }

  @ParameterizedTest
  @EnumSource(RootFinder.class)
  void momentumBeyondTheEnergyIsSlowedToTheLimit(RootFinder finder) {
    Con2Prim con2prim = Con2Prim.of(new IdealGas(2)).withRootFinder(finder);
    FluidState state =
        new FluidState().set(CONSERVED_DENSITY, 1).set(CONSERVED_ENERGY, 0.1).set(MOMENTUM_X, 2);
    assertThat(con2prim.worker().recover(state).conditions()).containsExactly(SPEED_TOO_HIGH);
    Status status = con2prim.withPolicy(ErrorPolicy.lenient()).worker().recover(state);
    assertThat(status.corrected() && status.has(SPEED_TOO_HIGH)).isTrue();
    assertThat(state.get(LORENTZ_FACTOR)).isCloseTo(1000, within(1e-9));
    assertThat(state.get(FOUR_VELOCITY_X) / state.get(LORENTZ_FACTOR)).isStrictlyBetween(0.99, 1.0);
    assertThat(state.get(DENSITY)).isCloseTo(1e-3, within(1e-15));
    assertThat(state.get(SPECIFIC_ENERGY)).isZero();
  }

  @ParameterizedTest
  @EnumSource(RootFinder.class)
  void anEosThatReturnsNanIsAFailureAndNotAHang(RootFinder finder) {
    Con2PrimWorker faulty = Con2Prim.of(new Faulty()).withRootFinder(finder).worker();
    FluidState state = Matter.moving(faulty, 0.9, 50, 0.2);
    assertThat(faulty.recover(state)).isSameAs(Status.VALID);
    assertThat(state.get(TEMPERATURE)).isCloseTo(50, within(1e-9));
    assertThat(faulty.recover(state.set(CONSERVED_DENSITY, 2)))
        .matches(status -> status.failed() && status.has(Condition.NO_CONVERGENCE));
  }

  /** A user's gas whose pressure is NaN above a density of 1. */
  private record Faulty(
      String name,
      double baryonMassMev,
      Range densityRange,
      Range temperatureRange,
      Range electronFractionRange)
      implements ThermalEos {
    Faulty() {
      this("faulty", 1000, Range.NON_NEGATIVE, Range.NON_NEGATIVE, Range.UNIT);
    }

    @Override
    public EosState atTemperature(double density, double temperature, double electronFraction) {
      return EosState.at(density, temperature, electronFraction)
          .pressure(density > 1 ? Double.NaN : density * temperature / 1000)
          .specificEnergy(1.5 * temperature / 1000)
          .soundSpeedSquared(0.1)
          .build();
    }
  }
}
