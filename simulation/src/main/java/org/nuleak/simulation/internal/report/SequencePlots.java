package org.nuleak.simulation.internal.report;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nuleak.core.Units;
import org.nuleak.simulation.internal.OutputFiles;
import org.nuleak.tov.Star;
import org.nuleak.tov.StarSequence;

/**
 * The gravitational mass of stars against their radius, central density and baryon mass. Stable
 * branches are solid, unstable ones dashed, and a dot marks the maximum mass.
 */
public final class SequencePlots {
  /** The lightest stars are hundreds of km wide; the plot ends at this many least radii. */
  private static final double WIDEST = 3;

  private static final String MASS = "M [M☉]";

  private final Panel radius = new Panel("R [km]", Star::radiusKm);
  private final Panel density =
      new Panel("ρc [10¹⁵ g/cm³]", star -> Units.densityToCgs(star.centralDensity()) / 1e15);
  private final Panel baryonMass = new Panel("Mb [M☉]", Star::baryonMass);
  private double leastRadius = Double.POSITIVE_INFINITY;
  private double greatestRadius;

  public SequencePlots add(String name, StarSequence sequence) {
    String label = name;
    for (StarSequence.Branch branch : sequence.branches()) {
      draw(branch.isStable() ? LinePlot::line : LinePlot::dashed, label, branch.stars());
      label = "";
    }
    sequence.maximumMass().ifPresent(star -> mark("", List.of(star)));
    return this;
  }

  /** Adds single stars as dots. */
  public SequencePlots mark(String name, List<Star> stars) {
    draw(LinePlot::points, name, stars);
    return this;
  }

  public LinePlot massRadius() {
    if (greatestRadius > WIDEST * leastRadius) {
      radius.plot.xRange(0.9 * leastRadius, WIDEST * leastRadius);
    }
    return radius.plot;
  }

  public LinePlot massDensity() {
    return density.plot;
  }

  public LinePlot massBaryonMass() {
    return baryonMass.plot;
  }

  /** Writes the three plots as PNG files. */
  public void write(Path folder) {
    OutputFiles.write(folder.resolve("mass-radius.png"), massRadius().png());
    OutputFiles.write(folder.resolve("mass-density.png"), massDensity().png());
    OutputFiles.write(folder.resolve("mass-baryon-mass.png"), massBaryonMass().png());
  }

  private void draw(Pen pen, String name, List<Star> stars) {
    double[] masses = stars.stream().mapToDouble(Star::mass).toArray();
    for (Panel panel : List.of(radius, density, baryonMass)) {
      pen.draw(panel.plot, name, stars.stream().mapToDouble(panel.abscissa).toArray(), masses);
    }
    for (Star star : stars) {
      leastRadius = Math.min(leastRadius, star.radiusKm());
      greatestRadius = Math.max(greatestRadius, star.radiusKm());
    }
  }

  private interface Pen {
    void draw(LinePlot plot, String name, double[] x, double[] y);
  }

  private record Panel(LinePlot plot, ToDoubleFunction<Star> abscissa) {
    Panel(String label, ToDoubleFunction<Star> abscissa) {
      this(new LinePlot(label, MASS), abscissa);
    }
  }
}
