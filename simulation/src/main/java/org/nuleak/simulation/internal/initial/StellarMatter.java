package org.nuleak.simulation.internal.initial;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BarotropeState;
import org.nuleak.eos.BetaEquilibrium;
import org.nuleak.eos.ContinuedBarotrope;
import org.nuleak.eos.EosSource;
import org.nuleak.eos.EosState;
import org.nuleak.eos.ThermalEos;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.Settings;
import org.nuleak.tov.Tov;

/**
 * The matter of a scenario's stars: the barotrope on which they are in equilibrium, and the EOS on
 * which they evolve.
 *
 * @param original the barotrope before it was continued to vacuum and past its causal limit
 * @param notes what the user should know about it, such as where it lies on an edge of the table
 */
public record StellarMatter(
    Barotrope barotrope, Barotrope original, ThermalEos eos, List<String> notes) {
  /** Ye of matter whose EOS does not know one; it is then only carried along. */
  private static final double PASSIVE_FRACTION = 0.4;

  /**
   * Returns the matter that a scenario asks for.
   *
   * @param given the source's own EOS
   * @param evolved that EOS, or its extension to higher densities
   */
  public static StellarMatter of(
      Settings settings, EosSource source, ThermalEos given, ThermalEos evolved) {
    List<String> notes = new ArrayList<>();
    Barotrope original;
    Barotrope barotrope;
    if (source.barotrope().isPresent()) {
      original = source.barotrope().get();
      requireThinSurface(original);
      barotrope = ContinuedBarotrope.of(original);
      Keys.HEAT_CHOICES.stream()
          .filter(settings::has)
          .forEach(
              key ->
                  notes.add(
                      key + " has no effect: " + settings.get(Keys.EOS) + " is cold matter."));
    } else if (source.table().isPresent()) {
      original = slice(settings, given);
      barotrope = original;
    } else {
      throw new InputException(
          "eos is "
              + settings.get(Keys.EOS)
              + ", which defines no star; use polytrope:K=100,gamma=2 or the like, which evolves as an ideal gas");
    }
    notes.addAll(barotrope.notes());
    return new StellarMatter(barotrope, original, evolved, List.copyOf(notes));
  }

  /** Returns the central density that a scenario without a mass asks for. */
  double centralDensity(Settings settings) {
    if (settings.has(Keys.CENTRAL_DENSITY_RATIO)) {
      return densityAtRatio(settings.get(Keys.CENTRAL_DENSITY_RATIO));
    }
    if (!settings.has(Keys.CENTRAL_DENSITY)) {
      throw new InputException("the scenario needs one of " + Keys.STAR_CHOICES);
    }
    return Units.densityFromCgs(settings.get(Keys.CENTRAL_DENSITY));
  }

  /** A star that lies within the EOS as given refers to that EOS's maximum, as tov prints it. */
  private double densityAtRatio(double ratio) {
    if (barotrope instanceof ContinuedBarotrope) {
      try {
        double density = ratio * Tov.of(original).atMaximumMass().centralDensity();
        if (barotrope.originalDensityRange().contains(density)) {
          return density;
        }
      } catch (InputException noMaximum) {
        return ratio * Tov.of(barotrope).atMaximumMass().centralDensity();
      }
    }
    return ratio * Tov.of(barotrope).atMaximumMass().centralDensity();
  }

  private static void requireThinSurface(Barotrope matter) {
    if (matter.isSelfBound()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s is self-bound: its pressure vanishes at %.4g g/cm3, and a run needs matter that"
                  + " thins out to vacuum. Give the table a crust, or use tov for its static stars",
              matter.name(),
              Units.densityToCgs(matter.densityRange().min())));
    }
  }

  private static Barotrope slice(Settings settings, ThermalEos table) {
    if (settings.has(Keys.ENTROPY)) {
      return BetaEquilibrium.isentropic(table, settings.get(Keys.ENTROPY));
    }
    double temperature = settings.find(Keys.TEMPERATURE).orElse(0.0);
    return temperature == 0
        ? BetaEquilibrium.coldest(table)
        : BetaEquilibrium.isothermal(table, temperature);
  }

  /**
   * Returns the state of the evolved EOS that stands for one of the barotrope, or nothing if that
   * is too thin for the EOS.
   */
  Optional<EosState> stateAt(BarotropeState state) {
    return stateAt(
        state.density(), state.specificEnergy(), state.temperature(), state.electronFraction());
  }

  Optional<EosState> stateAt(
      double density, double specificEnergy, double temperature, double electronFraction) {
    if (density <= eos.densityRange().min()) {
      return Optional.empty();
    }
    if (original instanceof BetaEquilibrium) {
      return Optional.of(
          eos.atTemperature(
              density,
              eos.temperatureRange().clamp(temperature),
              eos.electronFractionRange().clamp(electronFraction)));
    }
    double fraction = eos.electronFractionRange().clamp(PASSIVE_FRACTION);
    double energy = eos.specificEnergyRange(density, fraction).clamp(specificEnergy);
    return Optional.of(eos.atSpecificEnergy(density, energy, fraction));
  }
}
