package org.nuleak.cli;

import java.nio.file.Path;
import java.util.Arrays;
import org.nuleak.core.Units;
import org.nuleak.leakage.Species;
import org.nuleak.radiation.internal.profile.RadialProfile;
import org.nuleak.radiation.internal.profile.SteadyRadiation;
import org.nuleak.simulation.internal.OutputFiles;
import org.nuleak.simulation.internal.output.Figures;
import org.nuleak.simulation.internal.report.LinePlot;

/** The pictures of {@code nuleak radiate}. */
final class RadiationPlots {
  private static final String RADIUS = "r [km]";

  private RadiationPlots() {}

  static void write(RadialProfile profile, SteadyRadiation result, Path folder) {
    double[] km = Arrays.stream(result.radii()).map(Units::lengthToKm).toArray();
    LinePlot luminosity = new LinePlot(RADIUS, "L at infinity from inside r [10⁵¹ erg/s]");
    LinePlot temperature = new LinePlot(RADIUS, "T [MeV]");
    for (Species species : Species.values()) {
      double[] enclosed =
          Arrays.stream(result.enclosed().of(species))
              .map(value -> value * Units.LUMINOSITY_ERG_S / 1e51)
              .toArray();
      luminosity.line(Figures.label(species), km, enclosed);
      temperature.verticals(
          "sphere of " + Figures.label(species),
          Units.lengthToKm(result.neutrinospheres().of(species)));
    }
    double[] temperatures =
        Arrays.stream(result.radii())
            .mapToObj(profile::at)
            .mapToDouble(shell -> shell.density() > 0 ? shell.temperature() : Double.NaN)
            .toArray();
    OutputFiles.write(folder.resolve("luminosity.png"), luminosity.png());
    OutputFiles.write(
        folder.resolve("neutrinospheres.png"), temperature.line("matter", km, temperatures).png());
  }
}
