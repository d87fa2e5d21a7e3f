package org.nuleak.simulation.internal.observer;

import java.util.Arrays;
import java.util.function.Function;
import org.nuleak.core.Units;
import org.nuleak.leakage.Species;
import org.nuleak.simulation.internal.output.Figures;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.output.Series;
import org.nuleak.simulation.internal.report.LinePlot;

/** The names of the series that {@link NeutrinoObserver} writes, and the reading of them. */
public record NeutrinoSeries(RunFolder folder) {
  public static final String ENERGY = "neutrino_energy.";
  public static final String ENERGY_AT_INFINITY = "neutrino_energy_infinity.";
  public static final String STORED_ENERGY = "neutrino_energy_on_grid.";
  public static final String LEPTONS = "lepton_number.";
  public static final String RADIATED_LEPTONS = "lepton_number_radiated.";
  static final String MEAN_ENERGY = "mean_energy";
  static final String LUMINOSITY = "luminosity";
  static final String LUMINOSITY_AT_INFINITY = "luminosity_infinity";
  static final String NEUTRINOSPHERE = "neutrinosphere";

  /** Returns the name of a series that exists for each species. */
  static String name(String quantity, Species species) {
    return quantity + "_" + species.label() + ".";
  }

  /** Reads a luminosity at the source, in erg/s. */
  public Series luminosity(Species species) {
    return folder.series(name(LUMINOSITY, species)).times(Units.LUMINOSITY_ERG_S);
  }

  /** Reads the luminosity of all species together, in erg/s. */
  public Series totalLuminosity() {
    return Arrays.stream(Species.values()).map(this::luminosity).reduce(Series::plus).orElseThrow();
  }

  /** Reads the mean coordinate radius of a neutrinosphere, in km. */
  public Series neutrinosphereKm(Species species) {
    return folder.series(name(NEUTRINOSPHERE, species)).times(Units.LENGTH_KM);
  }

  public LinePlot luminosityPlot() {
    return bySpecies(new LinePlot(Figures.TIME, "L [erg/s]").logY(6), this::luminosity);
  }

  LinePlot meanEnergyPlot() {
    return bySpecies(
        new LinePlot(Figures.TIME, "mean energy [MeV]"),
        species -> folder.series(name(MEAN_ENERGY, species)));
  }

  LinePlot neutrinospherePlot() {
    return bySpecies(new LinePlot(Figures.TIME, "coordinate radius [km]"), this::neutrinosphereKm);
  }

  private static LinePlot bySpecies(LinePlot plot, Function<Species, Series> series) {
    for (Species species : Species.values()) {
      Figures.add(plot, Figures.label(species), series.apply(species));
    }
    return plot;
  }
}
