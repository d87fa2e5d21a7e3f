package org.nuleak.eos;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.internal.barotrope.BarotropeCleaning;
import org.nuleak.eos.internal.barotrope.BarotropeRow;
import org.nuleak.eos.internal.barotrope.ColdCurve;

/**
 * The slice of a {@link ThermalEos} in neutrino-free β-equilibrium, μ_e + μ_p = μ_n, at a fixed
 * temperature or entropy. It covers all densities of the EOS, and follows its P and e to about
 * 1e-5, so a star built on it is in equilibrium with the EOS itself. Its frozen sound speed is that
 * of the EOS.
 *
 * <p>Where the slice would leave the ranges of the EOS, T or Ye stays at the edge; {@link #edges()}
 * says where. Where the pressure falls with density it is held level, and {@link #notes()} says so.
 * An EOS too rough for 30 000 rows is followed to 1e-3, with a note, or else refused. Immutable and
 * thread-safe.
 */
public final class BetaEquilibrium implements Barotrope {
  private final ThermalEos eos;
  private final TabulatedBarotrope table;
  private final List<EdgeStretch> edges;

  private BetaEquilibrium(
      ThermalEos eos, String label, SliceTracer.Slice slice, List<Edge> watched) {
    List<BarotropeRow> rows = slice.rows();
    this.eos = eos;
    List<EdgeStretch> found = new ArrayList<>();
    watched.forEach(edge -> findStretches(eos, edge, rows, found));
    edges = List.copyOf(found);
    List<String> notes = new ArrayList<>(slice.notes());
    edges.forEach(stretch -> notes.add(describe(eos, stretch)));
    List<BarotropeRow> monotone = BarotropeCleaning.monotone(rows, notes);
    String name = eos.name() + " in beta-equilibrium at " + label;
    table = new TabulatedBarotrope(name, eos.baryonMassMev(), monotone, notes);
  }

  /**
   * Returns the slice at a temperature in MeV.
   *
   * @throws InputException if the EOS has no chemical potentials, or not that temperature
   */
  public static BetaEquilibrium isothermal(ThermalEos eos, double temperature) {
    double valid = Validity.temperature(eos, temperature);
    return new BetaEquilibrium(
        eos,
        "T = " + (float) valid + " MeV",
        new SliceTracer(eos, (density, electronFraction) -> valid).trace(),
        List.of(Edge.LEAST_ELECTRON_FRACTION, Edge.GREATEST_ELECTRON_FRACTION));
  }

  /**
   * Returns the isothermal slice at the least temperature of the EOS.
   *
   * @throws InputException if the EOS has no chemical potentials
   */
  public static BetaEquilibrium coldest(ThermalEos eos) {
    return isothermal(eos, eos.temperatureRange().min());
  }

  /**
   * Returns the slice at an entropy in k_B per baryon.
   *
   * @throws InputException if the EOS has no chemical potentials or entropy, or if the entropy is
   *     negative or too high for every density
   */
  public static BetaEquilibrium isentropic(ThermalEos eos, double entropy) {
    Validity.within(eos.name(), "entropy", entropy, Range.NON_NEGATIVE);
    if (Double.isNaN(SliceTracer.anyState(eos).entropy())) {
      throw new InputException(eos.name() + " has no entropy, so it has no isentropic slices");
    }
    EosEvaluator evaluator = eos.evaluator();
    EosRows row = new EosRows(1);
    row.entropy()[0] = entropy;
    DoubleBinaryOperator temperature =
        (density, electronFraction) -> {
          row.density()[0] = density;
          row.electronFraction()[0] = electronFraction;
          evaluator.atEntropy(row, 0, 1);
          return row.temperature()[0];
        };
    SliceTracer.Slice slice = new SliceTracer(eos, temperature).trace();
    if (slice.rows().stream().allMatch(r -> Edge.GREATEST_TEMPERATURE.holds(eos, r))) {
      throw new InputException(
          eos.name()
              + ": an entropy of "
              + entropy
              + " per baryon needs more than the greatest"
              + " temperature, "
              + eos.temperatureRange().max()
              + " MeV, at every density");
    }
    return new BetaEquilibrium(eos, "s = " + (float) entropy, slice, List.of(Edge.values()));
  }

  /** Returns the EOS of which this is a slice. */
  public ThermalEos eos() {
    return eos;
  }

  /** Returns the stretches along which T or Ye is held at an edge of the EOS. */
  public List<EdgeStretch> edges() {
    return edges;
  }

  @Override
  public String name() {
    return table.name();
  }

  @Override
  public String toString() {
    return name();
  }

  @Override
  public double baryonMassMev() {
    return table.baryonMassMev();
  }

  @Override
  public Range densityRange() {
    return table.densityRange();
  }

  @Override
  public Range pseudoEnthalpyRange() {
    return table.pseudoEnthalpyRange();
  }

  @Override
  public BarotropeState atDensity(double density) {
    return table.atDensity(density);
  }

  @Override
  public BarotropeState atPseudoEnthalpy(double pseudoEnthalpy) {
    return table.atPseudoEnthalpy(pseudoEnthalpy);
  }

  @Override
  public List<Breakpoint> breakpoints() {
    return table.breakpoints();
  }

  @Override
  public List<String> notes() {
    return table.notes();
  }

  ColdCurve curve() {
    return table.curve();
  }

  private static void findStretches(
      ThermalEos eos, Edge edge, List<BarotropeRow> rows, List<EdgeStretch> found) {
    int start = 0;
    for (int i = 0; i <= rows.size(); i++) {
      if (i == rows.size() || !edge.holds(eos, rows.get(i))) {
        if (i > start) {
          Range densities = new Range(rows.get(start).density(), rows.get(i - 1).density());
          found.add(new EdgeStretch(edge, densities));
        }
        start = i + 1;
      }
    }
  }

  private static String describe(ThermalEos eos, EdgeStretch stretch) {
    return String.format(
        Locale.ROOT,
        "%s stays at the edge of the EOS, %.4g%s, from %.4g to %.4g g/cm3",
        stretch.edge().isThermal() ? "T" : "Ye",
        stretch.edge().value(eos),
        stretch.edge().isThermal() ? " MeV" : "",
        Units.densityToCgs(stretch.densities().min()),
        Units.densityToCgs(stretch.densities().max()));
  }

  /** An end of the range of T or Ye. */
  public enum Edge {
    /** The matter has more entropy than was asked for. */
    LEAST_TEMPERATURE,
    /** The matter has less entropy than was asked for. */
    GREATEST_TEMPERATURE,
    /** Equilibrium would need fewer electrons. */
    LEAST_ELECTRON_FRACTION,
    /** Equilibrium would need more electrons. */
    GREATEST_ELECTRON_FRACTION;

    private boolean isThermal() {
      return this == LEAST_TEMPERATURE || this == GREATEST_TEMPERATURE;
    }

    private double value(ThermalEos eos) {
      Range range = isThermal() ? eos.temperatureRange() : eos.electronFractionRange();
      return this == LEAST_TEMPERATURE || this == LEAST_ELECTRON_FRACTION
          ? range.min()
          : range.max();
    }

    private boolean holds(ThermalEos eos, BarotropeRow row) {
      return (isThermal() ? row.temperature() : row.electronFraction()) == value(eos);
    }
  }

  /**
   * A stretch of the slice that runs along an edge. Immutable and thread-safe.
   *
   * @param edge which one
   * @param densities where, in code units
   */
  public record EdgeStretch(Edge edge, Range densities) {}
}
