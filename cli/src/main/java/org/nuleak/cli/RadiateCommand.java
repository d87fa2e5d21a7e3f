package org.nuleak.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.leakage.CompositionSource;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.RateFormulas;
import org.nuleak.leakage.RateMethod;
import org.nuleak.leakage.ReactionSet;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesValues;
import org.nuleak.radiation.internal.choice.SchemeKind;
import org.nuleak.radiation.internal.profile.RadialProfile;
import org.nuleak.radiation.internal.profile.SteadyRadiation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nuleak radiate}. */
@Command(
    name = "radiate",
    description = {
      "Neutrino luminosities, mean energies and neutrinospheres of a radial profile that is held as it is.",
      "Columns: the areal radius r [km], rho [g/cm^3] or nb [1/fm^3], T [MeV] and Ye; optionally lapse and g_rr, which are 1 otherwise, or for g_rr the gravitational enclosed_mass [Msun]."
    },
    footer = "%nExample:%n  nuleak radiate profile.csv --eos ls220 --scheme m1")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RadiateCommand implements Runnable {
  private static final int GREATEST_RESOLUTION = 16;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "PROFILE",
      description = "The shells, one a row from the centre outward, under a header.")
  private Path file;

  @Option(
      names = "--eos",
      required = true,
      paramLabel = "EOS",
      description = "ls220, nl3 or a table file.")
  private String eosName;

  @Option(
      names = "--scheme",
      paramLabel = "NAME",
      description = "leakage (default), absorption or m1.")
  private String scheme = "leakage";

  @Option(
      names = "--reactions",
      paramLabel = "SET",
      description = "paper or modern (default: paper for leakage, else modern).")
  private @Nullable String reactions;

  @Option(
      names = "--composition",
      paramLabel = "SOURCE",
      description = "table (default), or free-nucleons for Xp = Ye and Xn = 1 - Ye.")
  private String composition = "table";

  @Option(
      names = "--resolution",
      paramLabel = "N",
      description = "Divide the cells by N, from 1 (default) to 16. The time grows like N squared.")
  private int resolution = 1;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(
      names = "--plots",
      paramLabel = "FOLDER",
      description = "Also draw the luminosities and the matter against r.")
  private @Nullable Path plots;

  @Override
  public void run() {
    SchemeKind kind = RatesCommand.choice("--scheme", scheme, SchemeKind.values());
    ReactionSet set =
        reactions == null
            ? kind.usualReactions()
            : RatesCommand.choice("--reactions", reactions, ReactionSet.values());
    CompositionSource source =
        RatesCommand.choice("--composition", composition, CompositionSource.values());
    if (resolution < 1 || resolution > GREATEST_RESOLUTION) {
      throw new InputException(
          "--resolution is " + resolution + "; allowed: 1 to " + GREATEST_RESOLUTION);
    }
    Leakage leakage;
    RadialProfile profile;
    SteadyRadiation result;
    try (ConsoleProgress progress = new ConsoleProgress(spec.commandLine().getErr())) {
      ProfileFile rows = new ProfileFile(file, progress);
      leakage =
          RatesCommand.reactionsIn(eosName, source, progress)
              .formulas(RateFormulas.STANDARD.withReactions(set))
              .method(RateMethod.TABULATED)
              .build();
      profile = rows.on(leakage);
      result = SteadyRadiation.of(profile, leakage, kind, resolution);
      if (result.drift() > SteadyRadiation.TOLERANCE) {
        progress.warn(
            String.format(
                Locale.ROOT,
                "the luminosities have not settled: they still change by %.2g%% while light crosses the grid",
                100 * result.drift()));
      }
    }
    Map<String, Object> summary = new LinkedHashMap<>();
    summary.put("scheme", kind.name().toLowerCase(Locale.ROOT));
    summary.put("reactions", set.name().toLowerCase(Locale.ROOT));
    put(summary, "luminosity_erg_s", result.luminosities().infinity(), Units.LUMINOSITY_ERG_S);
    put(
        summary,
        "mean_energy_mev",
        result.luminosities().meanEnergies(leakage.eos().baryonMassMev()),
        1);
    put(summary, "neutrinosphere_km", result.neutrinospheres(), Units.LENGTH_KM);
    summary.put("finest_spacing_km", Units.lengthToKm(result.finestSpacing()));
    new Records(summary, "", List.of()).print(spec.commandLine().getOut(), json);
    if (plots != null) {
      RadiationPlots.write(profile, result, plots);
    }
  }

  /** JSON nests the species, and text gives each a line. */
  private void put(Map<String, Object> summary, String name, SpeciesValues values, double unit) {
    Map<String, Object> bySpecies = new LinkedHashMap<>();
    for (Species species : Species.values()) {
      bySpecies.put(species.label(), unit * values.of(species));
    }
    if (json) {
      summary.put(name, bySpecies);
    } else {
      bySpecies.forEach((label, value) -> summary.put(name + "." + label, value));
    }
  }
}
