package org.nuleak.eos;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.internal.barotrope.BarotropeRow;
import org.nuleak.eos.internal.barotrope.BarotropeSegment;
import org.nuleak.eos.internal.math.RisingRoot;

/**
 * Follows β-equilibrium through an EOS, with rows so close that interpolation between them holds.
 */
final class SliceTracer {
  /** The errors allowed between rows, relative, in P, e, T and Ye: first the usual one. */
  private static final double[] TOLERANCES = {1e-5, 1e-3};

  /** The rows that refinement may add. Real tables take up to 7000. */
  private static final int MOST_ADDED_ROWS = 30_000;

  /** Rows stay this far apart in ln ρ, even where the slice is discontinuous. */
  private static final double LEAST_STEP = 1e-6;

  /** Over the whole range of Ye, real potentials change by far more than this. */
  private static final double LEAST_RISE_MEV = 1e-3;

  private static final double FIRST_STEP = 0.1;
  private static final int BISECTIONS = 6;

  private final ThermalEos eos;
  private final DoubleBinaryOperator temperatureAt;
  private final @Nullable TableCursor cursor;
  private final List<BarotropeRow> rows = new ArrayList<>();

  /** The rows of a slice, and what its user should know about them. */
  record Slice(List<BarotropeRow> rows, List<String> notes) {}

  /** Takes the temperature as a function of ρ and Ye. */
  SliceTracer(ThermalEos eos, DoubleBinaryOperator temperatureAt) {
    if (anyState(eos).chemicalPotentials().isEmpty()) {
      throw new InputException(
          eos.name() + " has no chemical potentials, which beta-equilibrium needs");
    }
    Range densities = eos.densityRange();
    if (!(densities.min() > 0 && Double.isFinite(densities.max()))) {
      throw new InputException(
          eos.name() + ": a slice needs positive, finite densities, but they span " + densities);
    }
    this.eos = eos;
    this.temperatureAt = temperatureAt;
    cursor = eos instanceof TabulatedEos table ? table.cursor() : null;
  }

  static EosState anyState(ThermalEos eos) {
    return eos.atTemperature(
        eos.densityRange().clamp(1e-4),
        eos.temperatureRange().clamp(1),
        eos.electronFractionRange().clamp(0.3));
  }

  /**
   * Returns the rows, with a note if the EOS is so rough that they follow it less closely.
   *
   * @throws InputException if no bounded number of rows follows it
   */
  Slice trace() {
    double[] densities = firstDensities();
    for (double tolerance : TOLERANCES) {
      if (follow(densities, tolerance)) {
        return new Slice(rows, notes(densities, tolerance));
      }
    }
    throw new InputException(
        String.format(
            Locale.ROOT,
            "%s: beta-equilibrium cannot be followed: %d points do not reach beyond %.4g g/cm3, as"
                + " Ye or T jumps between them. The likely cause: the chemical potentials or the"
                + " entropy are noise, or mu_e is a placeholder for which every Ye is in equilibrium",
            eos.name(),
            rows.size(),
            Units.densityToCgs(rows.get(rows.size() - 1).density())));
  }

  private List<String> notes(double[] densities, double tolerance) {
    List<String> notes = new ArrayList<>();
    if (tolerance > TOLERANCES[0]) {
      notes.add(
          String.format(
              Locale.ROOT,
              "the EOS is rough, so the slice follows it only to %.0e, not to %.0e",
              tolerance,
              TOLERANCES[0]));
    }
    Range fractions = eos.electronFractionRange();
    if (DoubleStream.of(densities)
        .map(density -> imbalance(density, fractions.max()) - imbalance(density, fractions.min()))
        .allMatch(rise -> Math.abs(rise) < LEAST_RISE_MEV)) {
      notes.add(
          "mu_e + mu_p - mu_n does not depend on Ye, so the chemical potentials are placeholders,"
              + " and the Ye of this slice is arbitrary");
    }
    return notes;
  }

  /** Makes the rows anew, and returns whether the allowed number of them sufficed. */
  private boolean follow(double[] densities, double tolerance) {
    rows.clear();
    rows.add(solve(densities[0]));
    for (int i = 1; i < densities.length; i++) {
      if (!extendTo(solve(densities[i]), tolerance, i + MOST_ADDED_ROWS)) {
        return false;
      }
    }
    return true;
  }

  /** The interpolant of a table has kinks at its nodes, so they must be rows. */
  private double[] firstDensities() {
    if (eos instanceof TabulatedEos table) {
      return table.table().densities().nodes();
    }
    Range range = eos.densityRange();
    double span = Math.log(range.max() / range.min());
    int steps = (int) Math.ceil(span / FIRST_STEP);
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> i == steps ? range.max() : range.min() * Math.exp(span * i / steps))
        .toArray();
  }

  /** Halves the step to a row until it is accurate, and returns false if that takes too many. */
  private boolean extendTo(BarotropeRow end, double tolerance, int mostRows) {
    BarotropeRow start = rows.get(rows.size() - 1);
    double step = Math.log(end.density() / start.density());
    if (step > 2 * LEAST_STEP) {
      BarotropeRow middle = between(start, end);
      // A kink and a curve can cancel in the middle, so the quarters are checked too.
      if (step > 2 * FIRST_STEP
          || error(start, middle, end) > tolerance
          || error(start, between(start, middle), end) > tolerance
          || error(start, between(middle, end), end) > tolerance) {
        return extendTo(middle, tolerance, mostRows) && extendTo(end, tolerance, mostRows);
      }
    }
    rows.add(end);
    return rows.size() <= mostRows;
  }

  private BarotropeRow between(BarotropeRow start, BarotropeRow end) {
    return solve(Math.sqrt(start.density() * end.density()));
  }

  private static double error(BarotropeRow start, BarotropeRow middle, BarotropeRow end) {
    BarotropeState guess = new BarotropeSegment(start, end, 0).atDensity(middle.density());
    // The electrons' pressure goes as a power of Ye, so Ye too needs a small relative error.
    double error = mismatch(guess.electronFraction() + 0.01, middle.electronFraction() + 0.01);
    error = Math.max(error, mismatch(guess.pressure(), middle.pressure()));
    error = Math.max(error, mismatch(guess.energyDensity(), middle.energyDensity()));
    error = Math.max(error, mismatch(guess.temperature(), middle.temperature()));
    // The frozen sound speed moves no star, so it may be a hundred times less accurate.
    return Math.max(
        error, 0.01 * mismatch(guess.frozenSoundSpeedSquared(), middle.frozenSoundSpeedSquared()));
  }

  private static double mismatch(double guess, double truth) {
    return guess == truth ? 0 : Math.abs(guess - truth) / Math.max(guess, truth);
  }

  private BarotropeRow solve(double density) {
    DoubleUnaryOperator imbalance = electronFraction -> imbalance(density, electronFraction);
    // Where noise in a table gives several roots, bisection picks the same one at nearby densities.
    double low = eos.electronFractionRange().min();
    double high = eos.electronFractionRange().max();
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = 0.5 * (low + high);
      if (imbalance.applyAsDouble(middle) < 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double fraction = RisingRoot.find(imbalance, low, high);
    EosState state =
        eos.atTemperature(density, temperatureAt.applyAsDouble(density, fraction), fraction);
    return new BarotropeRow(
        density,
        state.energyDensity(),
        state.pressure(),
        state.temperature(),
        fraction,
        state.soundSpeedSquared());
  }

  /** Returns μ_e + μ_p − μ_n, which rises with Ye. */
  private double imbalance(double density, double electronFraction) {
    double temperature = temperatureAt.applyAsDouble(density, electronFraction);
    if (cursor == null) {
      EosState state = eos.atTemperature(density, temperature, electronFraction);
      return state.chemicalPotentials().orElseThrow().electronNeutrino();
    }
    cursor.moveTo(density, temperature, electronFraction);
    return cursor.value(Quantity.ELECTRON_POTENTIAL)
        + cursor.value(Quantity.PROTON_POTENTIAL)
        - cursor.value(Quantity.NEUTRON_POTENTIAL);
  }
}
