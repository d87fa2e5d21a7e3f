package org.nuleak.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.simulation.internal.report.SequencePlots;
import org.nuleak.tov.StarSequence;
import org.nuleak.tov.Tov;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nuleak tov}: stars, sequences and cooling tracks. */
@Command(
    name = "tov",
    description = "Builds a static star, a sequence of stars or a cooling track.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  nuleak tov polytrope:K=100,gamma=2 --rho-c 7.9e14 --modes 3",
      "  nuleak tov ls220 --mass 1.4 --entropy 1 --json",
      "  nuleak tov nl3 --sequence --temperature 30 --plots figures > sequence.csv",
      "  nuleak tov ls220 --baryon-mass 2.1 --entropy 4 --entropy 2 --entropy 1"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class TovCommand implements Runnable {
  private static final int MAX_MODES = 51;

  @Spec CommandSpec spec;

  @Parameters(paramLabel = "EOS", description = Slices.EOS_HELP)
  String eos;

  @ArgGroup(multiplicity = "1")
  Selection selection;

  @Option(
      names = "--temperature",
      paramLabel = "T",
      description = Slices.TEMPERATURE_HELP + " Repeat it for a row each.")
  List<Double> temperatures = new ArrayList<>();

  @Option(
      names = "--entropy",
      paramLabel = "S",
      description = Slices.ENTROPY_HELP + " Repeat it for a row each.")
  List<Double> entropies = new ArrayList<>();

  @Option(
      names = "--modes",
      paramLabel = "N",
      description = "Adds the N lowest radial modes; an unstable one has a negative frequency.")
  int modes;

  @Option(names = "--json", description = "Prints JSON instead of text or CSV.")
  boolean json;

  @Option(
      names = "--profile",
      description = "Prints the star's radial profile, with the eigenfunctions of --modes.")
  boolean profile;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "The stars in a sequence (100) or the radii in a profile (200).")
  @Nullable Integer points;

  @Option(
      names = "--rho-c-range",
      arity = "2",
      paramLabel = "FROM TO",
      hideParamSyntax = true,
      description = "The central densities of a sequence, g/cm3.")
  double[] densityRange = {};

  @Option(
      names = "--plots",
      paramLabel = "DIR",
      description = "Draws a sequence's mass against radius, central density and baryon mass.")
  @Nullable Path plots;

  @Option(
      names = "--tolerance",
      paramLabel = "E",
      description = "The relative accuracy of masses and radii (1e-10).")
  @Nullable Double tolerance;

  static final class Selection {
    @Option(names = "--rho-c", paramLabel = "X", description = "The central density, g/cm3.")
    @Nullable Double centralDensity;

    @Option(names = "--mass", paramLabel = "M", description = "The gravitational mass, Msun.")
    @Nullable Double mass;

    @Option(
        names = "--baryon-mass",
        paramLabel = "M",
        description =
            "The baryon mass, Msun, in the EOS's formal mass. On several slices this gives a"
                + " cooling track.")
    @Nullable Double baryonMass;

    @Option(names = "--max-mass", description = "The star of maximum gravitational mass.")
    boolean maximumMass;

    @Option(names = "--max-baryon-mass", description = "The star of maximum baryon mass.")
    boolean maximumBaryonMass;

    @Option(names = "--sequence", description = "A sequence through the maximum mass, as CSV.")
    boolean sequence;

    ChosenStar star(Tov tov) {
      if (centralDensity != null) {
        return ChosenStar.of(tov, tov.atCentralDensity(Units.densityFromCgs(centralDensity)));
      } else if (mass != null) {
        return ChosenStar.of(tov, tov.atMass(mass));
      } else if (baryonMass != null) {
        return ChosenStar.ofBaryonMass(tov, baryonMass);
      }
      return ChosenStar.of(tov, maximumMass ? tov.atMaximumMass() : tov.atMaximumBaryonMass());
    }
  }

  @Override
  public void run() {
    checkOptions();
    try (ConsoleProgress progress = new ConsoleProgress(spec.commandLine().getErr())) {
      List<Barotrope> slices = Slices.open(eos, temperatures, entropies, progress);
      if (selection.sequence) {
        printSequence(solver(slices.get(0)), progress);
      } else {
        print(stars(slices, progress));
      }
    }
  }

  private Records stars(List<Barotrope> slices, Progress progress) {
    List<ChosenStar> stars = slices.stream().map(m -> selection.star(solver(m))).toList();
    stars.forEach(chosen -> Slices.warn(chosen.star().barotrope(), chosen.notes(), progress));
    if (profile) {
      return StarRecords.profile(stars.get(0), points == null ? 200 : points, modes);
    }
    return stars.size() == 1
        ? StarRecords.single(stars.get(0), modes, json)
        : StarRecords.several(stars, modes, selection.baryonMass != null, json);
  }

  private void print(Records records) {
    records.print(spec.commandLine().getOut(), json);
  }

  private void checkOptions() {
    require(
        modes >= 0 && modes <= MAX_MODES,
        "--modes must be from 0 to " + MAX_MODES + ", but is " + modes);
    require(
        temperatures.size() + entropies.size() <= 1 || !(selection.sequence || profile),
        "--sequence and --profile take one temperature or entropy");
    require(!(selection.sequence && profile), "--profile needs one star, not --sequence");
    require(
        selection.sequence || (plots == null && densityRange.length == 0),
        "--plots and --rho-c-range need --sequence");
    require(
        selection.sequence || profile || points == null, "--points needs --sequence or --profile");
    SequenceOptions.densities(densityRange);
    SequenceOptions.checkPlots(plots);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }

  private Tov solver(Barotrope matter) {
    return tolerance == null ? Tov.of(matter) : Tov.of(matter).withTolerance(tolerance);
  }

  /** The plots come last, so that the numbers are not lost if they cannot be drawn or saved. */
  private void printSequence(Tov tov, Progress progress) {
    int count = points == null ? 100 : points;
    StarSequence sequence =
        SequenceOptions.densities(densityRange)
            .map(range -> tov.sequence(range, count))
            .orElseGet(() -> tov.sequence(count));
    Slices.warn(sequence.stars().get(0).barotrope(), sequence.notes(), progress);
    print(StarRecords.sequence(sequence, modes, progress));
    if (plots != null) {
      new SequencePlots().add(sequence.stars().get(0).barotrope().name(), sequence).write(plots);
    }
  }
}
