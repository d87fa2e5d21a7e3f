package org.nuleak.cli;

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
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.Range;
import org.nuleak.equilibria.RotatingStar;
import org.nuleak.equilibria.RotatingStars;
import org.nuleak.equilibria.Rotation;
import org.nuleak.equilibria.RotationLaw;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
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

  @ArgGroup(multiplicity = "1")
  Selection selection;

  @ArgGroup(multiplicity = "1")
  Speed speed;

  @Option(
      names = "--law",
      paramLabel = "LAW",
      description = "uniform (the default), j-constant:A=1 or uryu:lambda1=2,lambda2=0.5.")
  String law = "uniform";

  @Mixin MatterOptions matterOptions;

  @Option(names = "--json", description = "Prints JSON instead of text or CSV.")
  boolean json;

  @Option(names = "--at", paramLabel = "POINTS", description = PointList.HELP)
  @Nullable Path at;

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

  /** The plots come last, so that the numbers are not lost if they cannot be drawn or saved. */
  @Override
  public void run() {
    if (!selection.sequence && (points != null || densityRange.length > 0)) {
      throw new InputException("--points and --rho-c-range need --sequence");
    } else if (at != null && (json || selection.sequence)) {
      throw new InputException(
          "--at prints one star as CSV, so it does not go with --json or --sequence");
    }
    SequenceOptions.checkPlots(plots);
    Optional<Range> densities = SequenceOptions.densities(densityRange);
    Rotation rotation = speed.rotation();
    RotationLaw rotationLaw = RotationLaw.named(law);
    try (ConsoleProgress progress = new ConsoleProgress(spec.commandLine().getErr())) {
      PointList places = at == null ? null : new PointList(at, progress);
      Barotrope matter = matterOptions.open(progress);
      Consumer<List<String>> warn = notes -> Slices.warn(matter, notes, progress);
      RotatingStars stars = RotatingStars.of(matter).withLaw(rotationLaw).withProgress(progress);
      if (tolerance != null) {
        stars = stars.withTolerance(tolerance);
      }
      if (selection.sequence) {
        printSequence(stars, rotation, densities, warn);
      } else {
        printStar(selection.star(stars, rotation), places, warn);
      }
    }
  }

  private void printStar(
      RotatingStar star, @Nullable PointList places, Consumer<List<String>> warn) {
    warn.accept(star.notes());
    if (places == null) {
      RotationRecords.single(star, json).print(spec.commandLine().getOut(), json);
    } else {
      places.print(star::at, star.centre(), spec.commandLine().getOut());
    }
    if (plots != null) {
      RotationPlots.write(star, plots);
    }
  }

  private void printSequence(
      RotatingStars stars,
      Rotation rotation,
      Optional<Range> densities,
      Consumer<List<String>> warn) {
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
    warn.accept(notes);
    RotationRecords.sequence(sequence, limits, notes).print(spec.commandLine().getOut(), json);
    if (plots != null) {
      RotationPlots.write(rotation.toString(), sequence, limits, plots);
    }
  }
}
