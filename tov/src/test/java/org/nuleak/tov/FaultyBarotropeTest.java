package org.nuleak.tov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nuleak.tov.Stars.POLYTROPE;
import static org.nuleak.tov.Stars.assertClose;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.Barotrope.Breakpoint;
import org.nuleak.eos.BarotropeState;
import org.nuleak.eos.Range;

/** A user's own barotrope may break its contract. Every loop must end, and name the cause. */
class FaultyBarotropeTest {
  private static final double CENTRE = 1.28e-3;

  /** A few seconds' worth of calls to the EOS. */
  private static final long MAX_CALLS = 10_000_000;

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, -1})
  void aBadPressureOrDensityIsNamed(double value) {
    List<UnaryOperator<BarotropeState>> faults =
        List.of(s -> copy(s, s.density()).pressure(value).build(), s -> copy(s, value).build());
    for (UnaryOperator<BarotropeState> fault : faults) {
      for (double below : new double[] {0.05, 10}) {
        Tov tov = Tov.of(new Spoilt(s -> s.pseudoEnthalpy() < below ? fault.apply(s) : s));
        assertThatThrownBy(() -> tov.atCentralPseudoEnthalpy(0.2))
            .isInstanceOf(InputException.class)
            .hasMessageContainingAll("spoilt", "finite and not negative");
        assertThatThrownBy(tov::atMaximumMass).hasMessageContaining("finite and not negative");
      }
    }
  }

  @Test
  void aMissingPseudoEnthalpyIsNamed() {
    Tov tov = Tov.of(new Spoilt(s -> copy(s, s.density()).pseudoEnthalpy(Double.NaN).build()));
    assertThatThrownBy(tov::atMaximumMass).hasMessageContaining("finite pseudo-enthalpy");
    assertThatThrownBy(() -> tov.atCentralPressure(1e-4)).isInstanceOf(InputException.class);
  }

  @Test
  void breakpointsOutOfOrderAreNamed() {
    BarotropeState low = POLYTROPE.atDensity(1e-4);
    BarotropeState high = POLYTROPE.atDensity(5e-4);
    List<Breakpoint> reversed = List.of(new Breakpoint(high, high), new Breakpoint(low, low));
    assertThatThrownBy(() -> Tov.solve(new Spoilt(s -> s, reversed, new AtomicLong()), CENTRE))
        .hasMessageContaining("must rise from breakpoint to breakpoint");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-8, 1e-5, 1e-2})
  void noiseEndsInAnErrorOrInTheRightMaximum(double amplitude) {
    SplittableRandom random = new SplittableRandom(1);
    requireEnd(s -> scaled(s, 1 + amplitude * random.nextDouble(-1, 1)), 10 * amplitude);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e4, 1e7})
  void ripplesEndInAnErrorOrInTheRightMaximum(double frequency) {
    requireEnd(s -> scaled(s, 1 + 1e-3 * Math.sin(frequency * s.pseudoEnthalpy())), 1e-3);
  }

  @Test
  void singlePrecisionEndsInAnErrorOrInTheRightMaximum() {
    requireEnd(s -> copy(s, (float) s.density()).build(), 1e-6);
  }

  @Test
  void aJumpThatIsNoBreakpointIsNamed() {
    Barotrope listed = PhasedMatter.above(POLYTROPE, 1e-3, 2, 1);
    Tov unlisted = Tov.of(new Spoilt(s -> listed.atPseudoEnthalpy(s.pseudoEnthalpy())));
    assertThatThrownBy(() -> unlisted.atMass(1))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("jumps", "0.182321557", "not among the breakpoints");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, -0.1, 0})
  void modesNeedASoundSpeedButBranchesDoNot(double value) {
    Tov tov = Tov.of(new Spoilt(s -> copy(s, s.density()).soundSpeedSquared(value).build()));
    Star star = tov.atMass(1.4);
    assertThatThrownBy(() -> RadialModes.fullGr(star).frequencyKhz(0))
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining("sound speed");
  }

  private static void requireEnd(UnaryOperator<BarotropeState> fault, double accuracy) {
    Spoilt matter = new Spoilt(fault);
    try {
      assertClose(Tov.of(matter).atMaximumMass().mass(), 1.637276, Math.max(accuracy, 1e-6));
    } catch (ComputationException | InputException e) {
      assertThat(e).hasMessageContainingAll("spoilt", "noisy");
    }
    assertThat(matter.calls().get()).isLessThan(MAX_CALLS);
  }

  private static BarotropeState scaled(BarotropeState state, double factor) {
    return copy(state, factor * state.density()).build();
  }

  private static BarotropeState.Builder copy(BarotropeState state, double density) {
    return BarotropeState.at(density)
        .pressure(state.pressure())
        .specificEnergy(state.specificEnergy())
        .pseudoEnthalpy(state.pseudoEnthalpy())
        .soundSpeedSquared(state.soundSpeedSquared());
  }

  private record Spoilt(
      UnaryOperator<BarotropeState> fault, List<Breakpoint> breakpoints, AtomicLong calls)
      implements Barotrope {
    Spoilt(UnaryOperator<BarotropeState> fault) {
      this(fault, List.of(), new AtomicLong());
    }

    @Override
    public String name() {
      return "spoilt";
    }

    @Override
    public Range densityRange() {
      return Range.NON_NEGATIVE;
    }

    @Override
    public Range pseudoEnthalpyRange() {
      return Range.NON_NEGATIVE;
    }

    @Override
    public BarotropeState atDensity(double density) {
      return fault.apply(POLYTROPE.atDensity(density));
    }

    @Override
    public BarotropeState atPseudoEnthalpy(double pseudoEnthalpy) {
      calls.incrementAndGet();
      return fault.apply(POLYTROPE.atPseudoEnthalpy(pseudoEnthalpy));
    }
  }
}
