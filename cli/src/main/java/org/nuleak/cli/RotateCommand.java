package org.nuleak.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BetaEquilibrium;
import org.nuleak.eos.Eos;
import org.nuleak.eos.EosSource;
import org.nuleak.eos.Range;
import org.nuleak.eos.ThermalEos;
import org.nuleak.equilibria.RotatingStar;
import org.nuleak.equilibria.RotatingStars;
import org.nuleak.equilibria.Rotation;
import org.nuleak.equilibria.RotationLaw;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nuleak rotate}: rotating stars and their sequences. */
@Command(
    name = "rotate",
    description = "Builds a rotating star or a sequence of them.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  nuleak rotate ls220 --mass 1.4 --spin-hz 716 --plots figures",
      "  nuleak rotate nl3 --max-mass --kepler --json",
      "  nuleak rotate ls220 --rho-c 8e14 --axis-ratio 0.6 --law j-constant:A=1",
      "  nuleak rotate ls220 --sequence --spin-hz 716 --plots figures > sequence.csv"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class RotateCommand implements Runnable {
  private static final int DEFAULT_POINTS = 30;

  /** Light stars that shed mass would otherwise take most of a sequence's time. */
  private static final double LIMITS_TOLERANCE = 1e-3;

  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "EOS",
      description = "ls220, nl3, a table's path, or polytrope:K=100,gamma=2 and the like.")
  String eos;

  @ArgGroup(multiplicity = "1")
  Selection selection;

  @ArgGroup(multiplicity = "1")
  Speed speed;

  @Option(
      names = "--law",
      paramLabel = "LAW",
      description = "uniform (the default), j-constant:A=1 or uryu:lambda1=2,lambda2=0.5.")
  String law = "uniform";

  @Option(
      names = "--temperature",
      paramLabel = "T",
      description =
          "The temperature in MeV of a hot table's matter, which is in beta-equilibrium; by default"
              + " the table's lowest.")
  @Nullable Double temperature;

  @Option(
      names = "--entropy",
      paramLabel = "S",
      description = "The entropy in k_B per baryon, instead.")
  @Nullable Double entropy;

  @Option(names = "--json", description = "Prints JSON instead of text or CSV.")
  boolean json;

  @Option(names = "--points", paramLabel = "N", description = "The densities in a sequence (30).")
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
      description = "Draws a star's meridional section and rotation profile, or a sequence.")
  @Nullable Path plots;

  @Option(
      names = "--tolerance",
      paramLabel = "E",
      description = "The relative accuracy to aim at (1e-6; on tables and piecewise EOS 1e-4).")
  @Nullable Double tolerance;

  static final class Selection {
    @Option(names = "--rho-c", paramLabel = "X", description = "The central density, g/cm3.")
    @Nullable Double centralDensity;

    @Option(names = "--mass", paramLabel = "M", description = "The gravitational mass, Msun.")
    @Nullable Double mass;

    @Option(
        names = "--baryon-mass",
        paramLabel = "M",
        description = "The baryon mass, Msun, in the EOS's formal mass.")
    @Nullable Double baryonMass;

    @Option(names = "--max-mass", description = "The heaviest star of this rotation.")
    boolean maximumMass;

    @Option(names = "--sequence", description = "A sequence of this rotation, as CSV.")
    boolean sequence;

    RotatingStar star(RotatingStars stars, Rotation rotation) {
      if (centralDensity != null) {
        return stars.atCentralDensity(Units.densityFromCgs(centralDensity), rotation);
      } else if (mass != null) {
        return stars.atMass(mass, rotation);
      } else if (baryonMass != null) {
        return stars.atBaryonMass(baryonMass, rotation);
      }
      return stars.atMaximumMass(rotation);
    }
  }

  static final class Speed {
    @Option(
        names = "--axis-ratio",
        paramLabel = "Q",
        description = "The polar over the equatorial coordinate radius.")
    @Nullable Double axisRatio;

    @Option(names = "--spin-hz", paramLabel = "F", description = "The spin on the axis, Hz.")
    @Nullable Double spin;

    @Option(
        names = "--angular-momentum",
        paramLabel = "J",
        description = "The angular momentum, G Msun^2/c.")
    @Nullable Double angularMomentum;

    @Option(names = "--kepler", description = "At mass shedding.")
    boolean kepler;

    Rotation rotation() {
      if (axisRatio != null) {
        return Rotation.axisRatio(axisRatio);
      } else if (spin != null) {
        return Rotation.spinHz(spin);
      }
      return angularMomentum != null
          ? Rotation.angularMomentum(angularMomentum)
          : Rotation.kepler();
    }
  }

  @Override
  public void run() {
    checkOptions();
    Rotation rotation = speed.rotation();
    RotationLaw rotationLaw = RotationLaw.named(law);
    try (ConsoleProgress progress = new ConsoleProgress(spec.commandLine().getErr())) {
      Barotrope matter = matter(progress);
      Consumer<String> warn = note -> progress.warn(matter.name() + ": " + note);
      matter.notes().forEach(warn);
      RotatingStars stars = RotatingStars.of(matter).withLaw(rotationLaw);
      if (tolerance != null) {
        stars = stars.withTolerance(tolerance);
      }
      Records records =
          selection.sequence ? sequence(stars, rotation, warn) : single(stars, rotation, warn);
      if (json) {
        records.printJson(spec.commandLine().getOut());
      } else {
        records.printPlain(spec.commandLine().getOut());
      }
    }
  }

  private void checkOptions() {
    if (temperature != null && entropy != null) {
      throw new InputException("give --temperature or --entropy, not both");
    } else if (!selection.sequence && (points != null || densityRange.length > 0)) {
      throw new InputException("--points and --rho-c-range need --sequence");
    } else if (densityRange.length > 0
        && !(densityRange.length == 2 && densityRange[0] < densityRange[1])) {
      throw new InputException("--rho-c-range takes two densities, the lower first");
    } else if (plots != null && Files.exists(plots) && !Files.isDirectory(plots)) {
      throw new InputException("--plots needs a folder, but " + plots + " is a file");
    }
  }

  private Barotrope matter(Progress progress) {
    if (temperature != null) {
      return BetaEquilibrium.isothermal(table(progress), temperature);
    }
    return entropy != null
        ? BetaEquilibrium.isentropic(table(progress), entropy)
        : Eos.barotrope(eos, progress);
  }

  private ThermalEos table(Progress progress) {
    EosSource source = Eos.open(eos, progress);
    if (source.table().isEmpty()) {
      throw new InputException(
          eos + " is no table in density, T and Ye, which --temperature and --entropy need");
    }
    return source.thermal();
  }

  private Records single(RotatingStars stars, Rotation rotation, Consumer<String> warn) {
    RotatingStar star = selection.star(stars, rotation);
    star.notes().forEach(warn);
    if (plots != null) {
      RotationPlots.write(star, plots);
    }
    return RotationRecords.single(star, json);
  }

  private Records sequence(RotatingStars stars, Rotation rotation, Consumer<String> warn) {
    Optional<Range> densities =
        densityRange.length == 0
            ? Optional.empty()
            : Optional.of(
                new Range(
                    Units.densityFromCgs(densityRange[0]), Units.densityFromCgs(densityRange[1])));
    int count = points == null ? DEFAULT_POINTS : points;
    RotatingSequence sequence = RotatingSequence.of(stars, rotation, densities, count);
    List<String> notes = new ArrayList<>(sequence.notes());
    Map<String, RotatingSequence> limits = new LinkedHashMap<>();
    if (json || plots != null) {
      Map<String, Rotation> rotations = new LinkedHashMap<>();
      rotations.put("static", Rotation.axisRatio(1));
      if (!speed.kepler) {
        rotations.put("kepler", Rotation.kepler());
      }
      RotatingStars uniform =
          stars
              .withLaw(RotationLaw.uniform())
              .withTolerance(tolerance == null ? LIMITS_TOLERANCE : tolerance);
      rotations.forEach(
          (name, limit) -> {
            try {
              RotatingSequence found = RotatingSequence.of(uniform, limit, densities, count);
              limits.put(name, found);
              found.notes().forEach(note -> notes.add("in the " + name + " limit, " + note));
            } catch (InputException | ComputationException e) {
              notes.add("the " + name + " limit is left out: " + e.getMessage());
            }
          });
    }
    notes.forEach(warn);
    if (plots != null) {
      RotationPlots.write(rotation.toString(), sequence, limits, plots);
    }
    return RotationRecords.sequence(sequence, limits, notes);
  }
}
