package org.nuleak.simulation.internal.observer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Optional;
import org.nuleak.core.Units;
import org.nuleak.hydro.Hydro;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesValues;
import org.nuleak.mesh.Mesh;
import org.nuleak.radiation.internal.NeutrinoEnergy;
import org.nuleak.radiation.internal.NeutrinoScheme;
import org.nuleak.radiation.internal.NeutrinoTotals;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.report.HtmlReport;

/**
 * Adds up what is radiated in neutrinos. A row's luminosity is the energy radiated since the row
 * before, over the interval; that of the first row is the rate of the initial data. A run without
 * neutrinos has luminosities and energies too, which are zero.
 */
final class NeutrinoObserver implements Observer {
  static final String ENERGY_KEY = "neutrino_energy_erg";
  static final String LIMITED_KEY = "limited_emissions";
  static final String NEGATIVE_KEY = "negative_neutrino_densities";

  private final Mesh mesh;
  private final Hydro hydro;
  private final Optional<NeutrinoScheme> scheme;
  private NeutrinoTotals totals = NeutrinoTotals.ZERO;
  private NeutrinoEnergy energyAtRow = NeutrinoEnergy.ZERO;
  private double timeOfRow;

  NeutrinoObserver(Evolution evolution) {
    this.mesh = evolution.mesh();
    this.hydro = evolution.hydro();
    this.scheme = evolution.physics().neutrinos();
  }

  @Override
  public String name() {
    return "neutrinos";
  }

  @Override
  public void start(JsonNode saved) {
    totals =
        new NeutrinoTotals(
            read(saved.path("energy")),
            saved.path("limitedEmissions").asLong(),
            saved.path("negativeDensities").asLong());
    energyAtRow = read(saved.path("energyAtRow"));
    timeOfRow = saved.path("timeOfRow").asDouble();
  }

  @Override
  public void afterStep() {
    scheme.ifPresent(neutrinos -> totals = totals.plus(neutrinos.finishStep(mesh)));
  }

  @Override
  public void measure(Map<String, Double> row) {
    NeutrinoEnergy luminosities =
        mesh.time() > timeOfRow
            ? totals.energy().rateSince(energyAtRow, mesh.time() - timeOfRow)
            : scheme.map(neutrinos -> neutrinos.luminosities(mesh)).orElse(NeutrinoEnergy.ZERO);
    energyAtRow = totals.energy();
    timeOfRow = mesh.time();
    putSpecies(row, NeutrinoSeries.LUMINOSITY, luminosities.source());
    if (scheme.isPresent()) {
      putSpecies(row, NeutrinoSeries.LUMINOSITY_AT_INFINITY, luminosities.infinity());
      putSpecies(row, NeutrinoSeries.NEUTRINOSPHERE, scheme.get().neutrinospheres(mesh));
      row.put(NeutrinoSeries.ENERGY, energyAtRow.source().sum());
      row.put(NeutrinoSeries.ENERGY_AT_INFINITY, energyAtRow.infinity().sum());
      putSpecies(
          row,
          NeutrinoSeries.MEAN_ENERGY,
          luminosities.meanEnergies(hydro.recovery().eos().baryonMassMev()));
      NeutrinoEnergy stored = scheme.get().stored(mesh);
      row.put(NeutrinoSeries.STORED_ENERGY, stored.infinity().sum());
      row.put(
          NeutrinoSeries.LEPTONS,
          mesh.integrate(hydro.conserved().electrons()) + stored.leptonNumber());
      row.put(NeutrinoSeries.RADIATED_LEPTONS, energyAtRow.leptonNumber());
    }
  }

  private static void putSpecies(Map<String, Double> row, String quantity, SpeciesValues values) {
    for (Species species : Species.values()) {
      row.put(NeutrinoSeries.name(quantity, species), values.of(species));
    }
  }

  @Override
  public void save(ObjectNode state) {
    write(totals.energy(), state.putObject("energy"));
    write(energyAtRow, state.putObject("energyAtRow"));
    state
        .put("limitedEmissions", totals.limitedEmissions())
        .put("negativeDensities", totals.negativeDensities())
        .put("timeOfRow", timeOfRow);
  }

  private static void write(NeutrinoEnergy energy, ObjectNode json) {
    writeSpecies(energy.source(), 1, json.putObject("source"));
    writeSpecies(energy.infinity(), 1, json.putObject("infinity"));
    writeSpecies(energy.number(), 1, json.putObject("number"));
  }

  private static void writeSpecies(SpeciesValues values, double unit, ObjectNode json) {
    for (Species species : Species.values()) {
      json.put(species.label(), unit * values.of(species));
    }
  }

  private static NeutrinoEnergy read(JsonNode json) {
    return new NeutrinoEnergy(
        readSpecies(json.path("source")),
        readSpecies(json.path("infinity")),
        readSpecies(json.path("number")));
  }

  private static SpeciesValues readSpecies(JsonNode json) {
    return new SpeciesValues(
        json.path("nue").asDouble(), json.path("anue").asDouble(), json.path("nux").asDouble());
  }

  @Override
  public void summarise(ObjectNode summary) {
    summary.put(ENERGY_KEY, erg(energyAtRow.source()));
    summary.put("neutrino_energy_infinity_erg", erg(energyAtRow.infinity()));
    writeSpecies(
        energyAtRow.source(),
        Units.ENERGY_ERG,
        summary.putObject("neutrino_energy_by_species_erg"));
    summary.put(LIMITED_KEY, totals.limitedEmissions());
    summary.put(NEGATIVE_KEY, totals.negativeDensities());
  }

  @Override
  public void addOverview(Map<String, Double> rows) {
    rows.put("Neutrino energy at the source [erg]", erg(energyAtRow.source()));
    rows.put("Neutrino energy at infinity [erg]", erg(energyAtRow.infinity()));
  }

  private static double erg(SpeciesValues energies) {
    return Units.ENERGY_ERG * energies.sum();
  }

  @Override
  public void report(HtmlReport html, RunFolder folder, JsonNode summary) {
    if (scheme.isPresent()) {
      NeutrinoSeries series = new NeutrinoSeries(folder);
      html.heading("Neutrinos")
          .figure(
              series.luminosityPlot(),
              "Luminosity of each species, before the redshift to infinity.")
          .figure(series.meanEnergyPlot(), "Mean energy of each species at infinity.")
          .figure(series.neutrinospherePlot(), "Neutrinospheres, averaged over directions.");
    }
  }
}
