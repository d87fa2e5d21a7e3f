package org.nuleak.tov.internal.sequence;

import java.util.List;
import java.util.Locale;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BarotropeState;
import org.nuleak.eos.BetaEquilibrium;
import org.nuleak.eos.BetaEquilibrium.Edge;
import org.nuleak.eos.Range;
import org.nuleak.eos.ThermalEos;
import org.nuleak.tov.internal.structure.StarModel;

/** Decides which states of a barotrope can be a star's centre, and words the refusals. */
public record CentralStates(Barotrope barotrope) {
  /** Ends the search for a pressure on analytic EOS: the central lapse is then below 1e-8. */
  private static final double GREATEST_SOUGHT = 20;

  /** A barotrope whose H stays below this has no pressure to speak of. */
  private static final double LEAST_RANGE = 1e-100;

  public BarotropeState atDensity(double density) {
    Range range = barotrope.densityRange();
    if (range.contains(density) && Double.isFinite(density)) {
      BarotropeState centre = barotrope.atDensity(density);
      if (centre.pseudoEnthalpy() > 0 && centre.pressure() > 0) {
        return checked(centre);
      }
    }
    throw refusal(
        "the central density is %.6g g/cm3, but must be above %.6g g/cm3 and %s",
        Units.densityToCgs(density),
        Units.densityToCgs(barotrope.atPseudoEnthalpy(0).density()),
        atMost(Units.densityToCgs(range.max()), " g/cm3"));
  }

  public BarotropeState atPressure(double pressure) {
    double greatest = barotrope.pseudoEnthalpyRange().max();
    double high = Math.min(greatest, GREATEST_SOUGHT);
    if (!(pressure > pressureAt(0) && pressure <= pressureAt(high))) {
      throw refusal(
          "the central pressure is %.6g dyn/cm2, but must be above %.6g and at most %.6g dyn/cm2",
          Units.pressureToCgs(pressure),
          Units.pressureToCgs(pressureAt(0)),
          Units.pressureToCgs(pressureAt(high)));
    }
    double low = 0;
    while (high - low > 2 * Math.ulp(high)) {
      double middle = (low + high) / 2;
      if (pressureAt(middle) < pressure) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return atPseudoEnthalpy(high);
  }

  private double pressureAt(double pseudoEnthalpy) {
    return barotrope.atPseudoEnthalpy(pseudoEnthalpy).pressure();
  }

  public BarotropeState atPseudoEnthalpy(double pseudoEnthalpy) {
    double greatest = barotrope.pseudoEnthalpyRange().max();
    if (!(pseudoEnthalpy > 0 && pseudoEnthalpy <= greatest && Double.isFinite(pseudoEnthalpy))) {
      throw refusal(
          "the central pseudo-enthalpy is %.6g, but must be above 0 and %s",
          pseudoEnthalpy, atMost(greatest, ""));
    }
    return checked(barotrope.atPseudoEnthalpy(pseudoEnthalpy));
  }

  /** Returns the greatest H up to which the barotrope is what it was asked to be. */
  double greatestPseudoEnthalpy() {
    for (Range range : densitiesOffTheIsentrope()) {
      if (range.max() == barotrope.densityRange().max()) {
        double end = barotrope.atDensity(range.min()).pseudoEnthalpy() * (1 - 1e-9);
        if (end <= 0) {
          throw entropyRefusal(barotrope.atDensity(range.max()));
        }
        return end;
      }
    }
    double end = barotrope.pseudoEnthalpyRange().max();
    if (!(end >= LEAST_RANGE)) {
      throw refusal("the pseudo-enthalpy ends at %.6g, so there are no stars", end);
    }
    return end;
  }

  /** An isentrope may run along the table's edge in the envelope, but not at the centre. */
  public BarotropeState checked(BarotropeState centre) {
    for (Range range : densitiesOffTheIsentrope()) {
      if (range.contains(centre.density())) {
        throw entropyRefusal(centre);
      }
    }
    return centre;
  }

  /** Returns an exception whose message starts with the barotrope's name. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among our dependencies.
  public InputException refusal(String format, Object... values) {
    return new InputException(barotrope.name() + ": " + String.format(Locale.ROOT, format, values));
  }

  /** Says how the allowed centres end, for a sequence that has not yet turned over there. */
  String describeEnd(StarModel last) {
    double greatest = greatestPseudoEnthalpy();
    String place =
        String.format(Locale.ROOT, "%.6g g/cm3", Units.densityToCgs(last.centre().density()));
    if (last.centre().pseudoEnthalpy() < greatest * (1 - 1e-6)) {
      return "the search ends at a central density of " + place;
    }
    return greatest < barotrope.pseudoEnthalpyRange().max()
        ? "the table cannot reach this entropy above " + place
        : "the table ends at " + place;
  }

  private List<Range> densitiesOffTheIsentrope() {
    if (!(barotrope instanceof BetaEquilibrium slice)) {
      return List.of();
    }
    return slice.edges().stream()
        .filter(s -> s.edge() == Edge.LEAST_TEMPERATURE || s.edge() == Edge.GREATEST_TEMPERATURE)
        .map(BetaEquilibrium.EdgeStretch::densities)
        .toList();
  }

  private InputException entropyRefusal(BarotropeState centre) {
    ThermalEos eos = ((BetaEquilibrium) barotrope).eos();
    Range temperatures = eos.temperatureRange();
    return refusal(
        "the table cannot reach this entropy at a central density of %.6g g/cm3; there it has from"
            + " %.4g to %.4g k_B per baryon (T from %.4g to %.4g MeV)",
        Units.densityToCgs(centre.density()),
        entropy(eos, centre.density(), temperatures.min()),
        entropy(eos, centre.density(), temperatures.max()),
        temperatures.min(),
        temperatures.max());
  }

  private static double entropy(ThermalEos eos, double density, double temperature) {
    double electronFraction =
        BetaEquilibrium.isothermal(eos, temperature).atDensity(density).electronFraction();
    return eos.atTemperature(density, temperature, electronFraction).entropy();
  }

  private static String atMost(double limit, String unit) {
    return Double.isFinite(limit)
        ? String.format(Locale.ROOT, "at most %.6g%s", limit, unit)
        : "finite";
  }
}
