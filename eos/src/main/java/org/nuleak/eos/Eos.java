package org.nuleak.eos;

import static org.nuleak.eos.Quantity.SPECIFIC_ENERGY;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.internal.text.Lines;
import org.nuleak.eos.internal.format.EosFiles;
import org.nuleak.eos.internal.format.EosParameters;
import org.nuleak.eos.internal.format.FileContent;
import org.nuleak.eos.internal.format.PrefixedName;
import org.nuleak.eos.internal.format.ReadOptions;
import org.nuleak.eos.internal.format.ReferenceMasses;
import org.nuleak.eos.internal.format.StellarcollapseWriter;

/**
 * Equations of state by name, and their files. Thread-safe. A name is one of these, with numbers in
 * code units (G = c = M☉ = 1):
 *
 * <ul>
 *   <li>{@code ls220} or {@code nl3}, the built-in nuclear models;
 *   <li>the path of a hot or cold table, whose format is found from its content;
 *   <li>{@code ideal-gas:gamma=2};
 *   <li>{@code polytrope:K=100,gamma=2};
 *   <li>{@code piecewise-polytrope:K=0.09,gamma=1.357/3.005/2.988,rho=2.4e-4/8.1e-4}, with the K of
 *       the first piece and the densities between the pieces;
 *   <li>{@code hybrid:gamma_th=1.8,cold=NAME}, cold matter with a thermal Γ-law part;
 *   <li>{@code stellarcollapse:m_b=939.565,mu_zero=939.565,file=PATH}, for a file whose baryon mass
 *       and zero of μ_n and μ_p (MeV; by default m_b) cannot be found from its content.
 * </ul>
 *
 * <p>A name may have prefixes that say how to read its file:
 *
 * <ul>
 *   <li>{@code force-repair:NAME} accepts a table that is refused for the number of its repairs;
 *   <li>{@code add-leptons:NAME} and {@code no-leptons:NAME} add leptons and photons, or add none,
 *       where otherwise the content of the table decides.
 * </ul>
 *
 * <pre>{@code
 * ThermalEos eos = Eos.named("ls220");
 * EosState state = eos.atTemperature(Units.densityFromCgs(5e14), 10, 0.1);
 * Barotrope cold = Eos.barotrope("sly4.rns");
 * }</pre>
 */
public final class Eos {
  /** Γ of the thermal part that cold matter gets unless one is named. */
  private static final double THERMAL_GAMMA = 1.75;

  /** Saturated nuclear matter, at about 923 MeV a baryon, is the most bound that there is. */
  private static final double LEAST_NUCLEAR_ENERGY_MEV = 915;

  private static final String ANALYTIC = "analytic";

  private static final Pattern NESTED_NAME =
      Pattern.compile("(?is)\\s*(?:hybrid|stellarcollapse)\\s*:.*?(?:cold|file)\\s*=\\s*(.*)");
  private static final Pattern NAME_WITHOUT_PATH =
      Pattern.compile(
          "(?is)\\s*(ls220|nl3|(ideal[-_]gas|(piecewise[-_])?polytrope|hybrid|stellarcollapse)\\s*(:.*)?)\\s*");

  private Eos() {}

  /** Does as {@link #named(String, Progress)}, with no word on progress or repairs. */
  public static ThermalEos named(String name) {
    return named(name, Progress.SILENT);
  }

  /**
   * Returns the thermal EOS of this name. A polytrope gives the Γ-law gas of the same Γ; a cold
   * table or a piecewise polytrope gives a {@link HybridEos} with a thermal Γ of 1.75. Both are
   * {@linkplain ContinuedBarotrope continued} where they would end.
   *
   * @throws InputException if the name or its file cannot be used
   */
  public static ThermalEos named(String name, Progress progress) {
    return open(name, progress).thermal();
  }

  /** Does as {@link #barotrope(String, Progress)}, with no word on progress or repairs. */
  public static Barotrope barotrope(String name) {
    return barotrope(name, Progress.SILENT);
  }

  /**
   * Returns the cold matter of this name: a cold table, a polytrope, a piecewise polytrope, or the
   * {@linkplain BetaEquilibrium#coldest coldest slice} of a table in ρ, T and Ye.
   *
   * @throws InputException if the name or its file cannot be used, or names the ideal gas
   */
  public static Barotrope barotrope(String name, Progress progress) {
    return coldMatter(open(name, progress));
  }

  /**
   * Reads or computes what the name stands for. Repairs to a file in ρ, T and Ye are passed to
   * {@link Progress#warn} and kept in the table's report; those to a cold table are in {@link
   * Barotrope#notes()}.
   *
   * @throws InputException if the name or its file cannot be used
   */
  public static EosSource open(String name, Progress progress) {
    return open(name, ReadOptions.DEFAULT, progress);
  }

  private static EosSource open(String wholeName, ReadOptions outer, Progress progress) {
    PrefixedName prefixed = PrefixedName.parse(wholeName, outer);
    String name = prefixed.name();
    ReadOptions options = prefixed.options();
    String kind = name.split(":", 2)[0].strip().toLowerCase(Locale.ROOT).replace('_', '-');
    if (name.strip().equalsIgnoreCase("ls220") || name.strip().equalsIgnoreCase("nl3")) {
      NuclearModel model = kind.equals("nl3") ? NuclearModel.nl3() : NuclearModel.ls220();
      return EosSource.ofTable("built-in nuclear model", model.table(progress));
    }
    return switch (kind) {
      case "ideal-gas" -> idealGas(new EosParameters(name, "ideal-gas:gamma=2"));
      case "polytrope" -> polytrope(new EosParameters(name, "polytrope:K=100,gamma=2"));
      case "piecewise-polytrope" ->
          piecewisePolytrope(
              new EosParameters(name, "piecewise-polytrope:K=0.09,gamma=1.357/3.005,rho=2.4e-4"));
      case "hybrid" ->
          hybrid(new EosParameters(name, "hybrid:gamma_th=1.8,cold=NAME"), options, progress);
      case "stellarcollapse" ->
          stellarcollapse(
              new EosParameters(name, "stellarcollapse:m_b=939.565,mu_zero=939.565,file=PATH"),
              options,
              progress);
      default -> read(existingPath(name), options, progress);
    };
  }

  /**
   * Reads a hot or cold table in any known format, as {@link #open} does.
   *
   * @param path a file, which may be packed with zip, bzip2 or gzip, or the folder of a CompOSE
   *     table
   * @throws InputException if the file cannot be used
   */
  public static EosSource read(Path path, Progress progress) {
    return read(path, ReadOptions.DEFAULT, progress);
  }

  /**
   * Returns the name with the path in it replaced, as to make it absolute, and all else kept. A
   * name that has no path, such as {@code ls220}, is returned as it is.
   */
  public static String withPath(String name, UnaryOperator<Path> replacement) {
    String bare = PrefixedName.parse(name, ReadOptions.DEFAULT).name();
    Matcher nested = NESTED_NAME.matcher(bare);
    if (nested.matches()) {
      String inner = nested.group(1);
      return name.substring(0, name.lastIndexOf(inner)) + withPath(inner, replacement);
    }
    if (bare.isBlank() || NAME_WITHOUT_PATH.matcher(bare).matches()) {
      return name;
    }
    try {
      return name.substring(0, name.lastIndexOf(bare)) + replacement.apply(Path.of(bare));
    } catch (InvalidPathException notAPath) {
      return name;
    }
  }

  /**
   * Writes a table as HDF5 in the layout of stellarcollapse.org, replacing any file of that name.
   * The file appears whole or not at all, and reads back with its baryon mass. Missing quantities
   * and uneven axes, which other codes would misread, are passed to {@link Progress#warn}.
   *
   * @throws InputException if the path names a folder, or lies in none that can be written
   * @throws UncheckedIOException if writing fails
   */
  public static void writeStellarcollapse(EosTable table, Path file, Progress progress) {
    StellarcollapseWriter.write(table, file, progress);
  }

  private static EosSource read(Path path, ReadOptions options, Progress progress) {
    FileContent content = EosFiles.read(path, options, progress);
    if (content instanceof FileContent.Hot hot) {
      hot.table().report().repairs().forEach(r -> progress.warn(path + ": " + r.describe()));
      doubtOfBaryonMass(hot.table()).ifPresent(doubt -> progress.warn(path + ": " + doubt));
      return EosSource.ofTable(hot.format(), hot.table()).readFrom(path);
    }
    return withThermalPart(content.format(), ((FileContent.Cold) content).barotrope())
        .readFrom(path);
  }

  /** Names the node that has lowered the baryon mass below the energy of any nuclear matter. */
  private static Optional<String> doubtOfBaryonMass(EosTable table) {
    double mass = table.baryonMassMev();
    if (mass >= LEAST_NUCLEAR_ENERGY_MEV) {
      return Optional.empty();
    }
    int least = 0;
    for (int node = 1; node < table.nodeCount(); node++) {
      if (table.value(SPECIFIC_ENERGY, node) < table.value(SPECIFIC_ENERGY, least)) {
        least = node;
      }
    }
    // A mass that the user has chosen well below the least energy is no fault of a node.
    if (table.value(SPECIFIC_ENERGY, least) > 1e-5) {
      return Optional.empty();
    }
    int densities = table.densities().size();
    int temperatures = table.temperatures().size();
    return Optional.of(
        String.format(
            Locale.ROOT,
            "the energy per baryon falls to %.3f MeV at [rho %d, T %d, Ye %d], less than nuclear"
                + " matter has. That is the baryon mass, which scales every density; check"
                + " the nodes there, and the zero of the energy",
            mass,
            least % densities,
            least / densities % temperatures,
            least / densities / temperatures));
  }

  private static EosSource idealGas(EosParameters parameters) {
    IdealGas gas = new IdealGas(parameters.number("gamma"));
    return EosSource.of(ANALYTIC, () -> gas, null);
  }

  private static EosSource polytrope(EosParameters parameters) {
    Polytrope polytrope = new Polytrope(parameters.number("K"), parameters.number("gamma"));
    return EosSource.of(ANALYTIC, () -> ContinuedIdealGas.of(polytrope.gamma()), polytrope);
  }

  private static EosSource piecewisePolytrope(EosParameters parameters) {
    double[] breaks = parameters.has("rho") ? parameters.numbers("rho") : new double[0];
    return withThermalPart(
        ANALYTIC,
        new PiecewisePolytrope(parameters.number("K"), parameters.numbers("gamma"), breaks));
  }

  private static EosSource hybrid(
      EosParameters parameters, ReadOptions options, Progress progress) {
    double gamma = parameters.number("gamma_th", THERMAL_GAMMA);
    String coldName = parameters.text("cold");
    if (PrefixedName.parse(coldName, options)
        .name()
        .toLowerCase(Locale.ROOT)
        .matches("(?s)hybrid\\s*:.*")) {
      throw parameters.error("the cold part cannot itself be a hybrid");
    }
    EosSource source = open(coldName, options, progress);
    Barotrope cold = coldMatter(source);
    HybridEos hybrid = new HybridEos(ContinuedBarotrope.of(cold), gamma);
    EosSource result = EosSource.of(source.format(), () -> hybrid, cold);
    return source.file().map(result::readFrom).orElse(result);
  }

  private static EosSource stellarcollapse(
      EosParameters parameters, ReadOptions options, Progress progress) {
    double mass = parameters.number("m_b");
    ReferenceMasses masses =
        new ReferenceMasses(mass, parameters.number("mu_zero", mass), "as stated");
    EosSource source = read(existingPath(parameters.text("file")), options.with(masses), progress);
    if (!source.format().startsWith("stellarcollapse")) {
      throw parameters.error("the file is " + source.format() + ", which has its own masses");
    }
    return source;
  }

  private static EosSource withThermalPart(String format, Barotrope cold) {
    return EosSource.of(
        format, () -> new HybridEos(ContinuedBarotrope.of(cold), THERMAL_GAMMA), cold);
  }

  private static Barotrope coldMatter(EosSource source) {
    if (source.barotrope().isEmpty() && source.table().isEmpty()) {
      throw new InputException(
          "the ideal gas has no cold matter; name a polytrope, as in polytrope:K=100,gamma=2");
    }
    return source.barotrope().orElseGet(() -> BetaEquilibrium.coldest(source.thermal()));
  }

  private static Path existingPath(String name) {
    try {
      if (!name.isBlank() && Files.exists(Path.of(name))) {
        return Path.of(name);
      }
    } catch (InvalidPathException e) {
      throw new InputException("EOS " + Lines.quote(name) + " is not a valid path", e);
    }
    throw new InputException(
        ("EOS '" + name + "': there is no such file, and it is none of ls220, nl3,")
            + " ideal-gas:gamma=2, polytrope:K=100,gamma=2, piecewise-polytrope:... and hybrid:...");
  }
}
