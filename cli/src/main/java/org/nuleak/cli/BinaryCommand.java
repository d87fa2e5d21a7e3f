package org.nuleak.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.equilibria.Binaries;
import org.nuleak.equilibria.Binary;
import org.nuleak.equilibria.BinaryOrbit;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code nuleak binary}: initial data for two irrotational stars. */
@Command(
    name = "binary",
    description = "Builds two irrotational stars in orbit.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  nuleak binary ls220 --masses 1.35 1.35 --separation-km 40 --plots figures",
      "  nuleak binary nl3 --baryon-masses 1.6 1.3 --separation-km 50 --json",
      "  nuleak binary ls220 --masses 1.4 1.2 --separation-km 45 --inspiral --at x.csv"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class BinaryCommand implements Runnable {
  @Spec CommandSpec spec;

  @ArgGroup(multiplicity = "1")
  Masses masses;

  @Option(
      names = "--separation-km",
      paramLabel = "D",
      required = true,
      description = "The coordinate distance between the stars' centres, km.")
  double separationKm;

  @Option(
      names = "--inspiral",
      description =
          "Lets the stars approach as the quadrupole formula says, for less eccentricity.")
  boolean inspiral;

  @Option(
      names = "--radial-velocity",
      paramLabel = "V",
      description = "The separation's rate of change in units of c, instead; by default 0.")
  @Nullable Double radialVelocity;

  @Mixin MatterOptions matterOptions;

  @Option(names = "--json", description = "Prints JSON instead of text.")
  boolean json;

  @Option(names = "--at", paramLabel = "POINTS", description = PointList.HELP)
  @Nullable Path at;

  @Option(names = "--plots", paramLabel = "DIR", description = "Draws the orbital plane.")
  @Nullable Path plots;

  @Option(
      names = "--tolerance",
      paramLabel = "E",
      description = "The relative accuracy to aim at (1e-4).")
  @Nullable Double tolerance;

  static final class Masses {
    @Option(
        names = "--masses",
        arity = "2",
        paramLabel = "M1 M2",
        hideParamSyntax = true,
        description = "The gravitational masses of the stars in isolation, Msun.")
    double[] gravitational = {};

    @Option(
        names = "--baryon-masses",
        arity = "2",
        paramLabel = "M1 M2",
        hideParamSyntax = true,
        description = "The baryon masses, Msun, in the EOS's formal mass.")
    double[] baryonic = {};

    Binary binary(Binaries binaries, BinaryOrbit orbit) {
      return gravitational.length > 0
          ? binaries.atMasses(gravitational[0], gravitational[1], orbit)
          : binaries.atBaryonMasses(baryonic[0], baryonic[1], orbit);
    }
  }

  /** The plot comes last, so that the numbers are not lost if it cannot be drawn or saved. */
  @Override
  public void run() {
    checkOptions();
    BinaryOrbit orbit = orbit();
    PrintWriter out = spec.commandLine().getOut();
    try (ConsoleProgress progress = new ConsoleProgress(spec.commandLine().getErr())) {
      PointList points = at == null ? null : new PointList(at, progress);
      Barotrope matter = matterOptions.open(progress);
      Binaries binaries = Binaries.of(matter);
      Binary binary =
          masses.binary(tolerance == null ? binaries : binaries.withTolerance(tolerance), orbit);
      Slices.warn(matter, binary.notes(), progress);
      if (points == null) {
        BinaryRecords.of(binary, json).print(out, json);
      } else {
        points.print(binary::at, binary.stars().get(0).centre(), out);
      }
      if (plots != null) {
        BinaryPlots.write(binary, plots);
      }
    }
  }

  private void checkOptions() {
    if (masses.gravitational.length + masses.baryonic.length != 2) {
      throw new InputException("give the two masses once");
    } else if (inspiral && radialVelocity != null) {
      throw new InputException("give --inspiral or --radial-velocity, not both");
    } else if (json && at != null) {
      throw new InputException("--at prints CSV, so it does not go with --json");
    }
    SequenceOptions.checkPlots(plots);
  }

  private BinaryOrbit orbit() {
    double separation = Units.lengthFromKm(separationKm);
    return inspiral
        ? BinaryOrbit.inspiral(separation)
        : BinaryOrbit.withRadialVelocity(separation, radialVelocity == null ? 0 : radialVelocity);
  }
}
