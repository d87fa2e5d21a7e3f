package org.nuleak.tov;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BarotropeState;
import org.nuleak.eos.PiecewisePolytrope;
import org.nuleak.eos.Polytrope;
import org.nuleak.eos.TabulatedBarotrope;

/** What the tests share. */
final class Stars {
  static final Polytrope POLYTROPE = new Polytrope(100, 2);
  static final Star STANDARD = Tov.solve(POLYTROPE, 1.28e-3);

  /** The rest-mass density at which {@link #hybrid} starts to change phase. */
  static final double ONSET = 8e-4;

  /** Degenerate electrons with two baryons each, which capture softens above 1e9 g/cm³. */
  static final Barotrope DWARF_MATTER =
      new PiecewisePolytrope(
          2540,
          new double[] {5.0 / 3, 1.35, 1.25},
          new double[] {Units.densityFromCgs(4e6), Units.densityFromCgs(1e9)});

  private Stars() {}

  static void assertClose(double actual, double expected, double relative) {
    assertThat(actual).isCloseTo(expected, Percentage.withPercentage(100 * relative));
  }

  /** Returns one table of n_b, e and P, with its densities counted in a formal baryon mass. */
  static Barotrope tabulatedPolytrope(double baryonMassMev) {
    List<BarotropeState> rows =
        IntStream.range(0, 80)
            .mapToObj(i -> POLYTROPE.atDensity(1e-9 * Math.exp(0.2 * i)))
            .toList();
    double scale = baryonMassMev / POLYTROPE.baryonMassMev();
    return TabulatedBarotrope.builder("tabulated polytrope")
        .densities(rows.stream().mapToDouble(row -> scale * row.density()).toArray())
        .energyDensities(rows.stream().mapToDouble(BarotropeState::energyDensity).toArray())
        .pressures(rows.stream().mapToDouble(BarotropeState::pressure).toArray())
        .baryonMassMev(baryonMassMev)
        .build();
  }

  /**
   * Returns a stiff polytrope whose energy density grows by a factor while the pressure grows by a
   * small fraction, and which then has the sound speed of light.
   */
  static Barotrope hybrid(double jump, double pressureRise) {
    int half = 60;
    double[] energy = new double[2 * half];
    double[] pressure = new double[2 * half];
    Polytrope hadrons = new Polytrope(1e5, 3);
    for (int i = 0; i < half; i++) {
      var state = hadrons.atDensity(ONSET * Math.exp(0.1 * (i + 1 - half)));
      energy[i] = state.energyDensity();
      pressure[i] = state.pressure();
    }
    for (int i = half; i < 2 * half; i++) {
      energy[i] = jump * energy[half - 1] * Math.exp(6e-4 * (i - half) * (i - half));
      pressure[i] = pressure[half - 1] * (1 + pressureRise) + (energy[i] - energy[half]);
    }
    return TabulatedBarotrope.builder("hybrid").energyDensities(energy).pressures(pressure).build();
  }
}
