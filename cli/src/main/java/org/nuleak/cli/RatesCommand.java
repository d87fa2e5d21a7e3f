package org.nuleak.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.internal.text.CsvWriter;
import org.nuleak.eos.Eos;
import org.nuleak.eos.TabulatedEos;
import org.nuleak.eos.ThermalEos;
import org.nuleak.leakage.CompositionSource;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.Prescription;
import org.nuleak.leakage.RateFormulas;
import org.nuleak.leakage.ReactionSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nuleak rates}. */
@Command(
    name = "rates",
    description = {
      "Neutrino emission rates and opacities of a list of states, as CSV.",
      "Columns: rho [g/cm^3] or nb [1/fm^3], T [MeV] and Ye; optionally id and the optical depths"
          + " chi_nue, chi_anue, chi_nux [1/MeV^2], which are 0 otherwise.",
      "Without --eos also mu_e, mu_n, mu_p [MeV, with rest masses], Xn and Xp; optionally Xa, Xh"
          + " with Abar and Zbar, and m_b [MeV], which is the atomic mass unit otherwise."
    },
    footer = "%nExample:%n  nuleak rates --eos ls220 states.csv")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RatesCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "STATES.csv", description = "The states, one a row, under a header.")
  private Path file;

  @Option(
      names = "--eos",
      paramLabel = "EOS",
      description = "ls220, nl3 or a table file, for the potentials, composition and m_b.")
  private @Nullable String eosName;

  @Option(
      names = "--composition",
      paramLabel = "SOURCE",
      description = "table (default), or free-nucleons for Xp = Ye and Xn = 1 - Ye.")
  private String composition = "table";

  @Option(
      names = "--reactions",
      paramLabel = "SET",
      description =
          "paper (default), or modern, which adds bremsstrahlung and the opacities of transport.")
  private String reactions = "paper";

  @Option(
      names = "--prescription",
      paramLabel = "NAME",
      description = "From free to diffusive rates: harmonic (default) or exponential.")
  private String prescription = "harmonic";

  @Option(
      names = "--degenerate-density",
      paramLabel = "RHO",
      description = "Where nucleon blocking starts, in g/cm^3 (default: 2e12).")
  private double degenerateDensity = RateFormulas.STANDARD.degenerateDensityCgs();

  @Override
  public void run() {
    CompositionSource source = choice("--composition", composition, CompositionSource.values());
    RateFormulas formulas =
        RateFormulas.STANDARD
            .withReactions(choice("--reactions", reactions, ReactionSet.values()))
            .withPrescription(choice("--prescription", prescription, Prescription.values()))
            .withDegenerateDensityCgs(degenerateDensity);
    RateStates states;
    try (ConsoleProgress progress = new ConsoleProgress(spec.commandLine().getErr())) {
      states =
          eosName == null
              ? RateStates.givenInFull(file, source, progress)
              : withEos(eosName, source, progress);
    }
    // A bad row must be refused before any result is written.
    IntStream.range(0, states.size()).forEach(row -> states.evaluate(row, formulas));
    CsvWriter csv = new CsvWriter(spec.commandLine().getOut());
    RateColumns columns = new RateColumns(formulas.reactions());
    csv.header(columns.headings());
    for (int row = 0; row < states.size(); row++) {
      columns.write(csv, states.evaluate(row, formulas));
    }
  }

  private RateStates withEos(String name, CompositionSource source, Progress progress) {
    StateList list = StateList.read(file, RateColumns.DEPTHS, progress);
    return RateStates.completedBy(reactionsIn(name, source, progress).build(), list);
  }

  /** Starts the reactions in a named EOS, which must have the composition that is asked for. */
  static Leakage.Builder reactionsIn(String name, CompositionSource source, Progress progress) {
    ThermalEos eos = Eos.named(name, progress);
    if (source == CompositionSource.TABLE
        && eos instanceof TabulatedEos tabulated
        && tabulated.table().hasChemicalPotentials()
        && !tabulated.table().hasComposition()) {
      throw new InputException(
          eos.name()
              + " has no composition; pass --composition free-nucleons (in a scenario,"
              + " leakage.composition=free-nucleons) to take Xp = Ye and Xn = 1 - Ye");
    }
    return Leakage.builder(eos).composition(source);
  }

  static <E extends Enum<E>> E choice(String option, String value, E[] choices) {
    List<String> names =
        Arrays.stream(choices)
            .map(choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    int index = names.indexOf(value.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InputException(
          option + " is '" + value + "'; allowed: " + String.join(", ", names));
    }
    return choices[index];
  }
}
