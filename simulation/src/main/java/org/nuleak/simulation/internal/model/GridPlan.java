package org.nuleak.simulation.internal.model;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Centring;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Symmetry;
import org.nuleak.simulation.internal.initial.Body;
import org.nuleak.simulation.internal.initial.InitialConfiguration;
import org.nuleak.simulation.internal.report.Numbers;
import org.nuleak.simulation.internal.scenario.Key;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.Settings;

/**
 * The sizes of the {@link NestedBoxes}: cubes, each twice as wide as the next and with the same
 * number of cells. The coarsest level is one cube about the origin. Lengths and times are in code
 * units.
 *
 * @param bodies where they are at first
 * @param cells the cells from the centre to the face of each level
 * @param spacing that of the finest level
 * @param timeStep that of the coarsest level
 * @param sharingLevels how many further levels take that same step, so that the boxes keep up
 */
public record GridPlan(
    List<Body> bodies, int levels, int cells, double spacing, double timeStep, int sharingLevels) {
  private static final double ROOM_AROUND_STAR = 1.15;
  private static final double ROOM_AROUND_MOVING_STAR = 1.25;
  private static final double FIXED_BOUNDARY_RADII = 2;
  private static final double EVOLVED_BOUNDARY_RADII = 4;

  /** With this ratio, a cube of level 1 about any body stays a quarter of the extent inside. */
  private static final double BOUNDARY_OVER_OFFSET = 4;

  /** A wave's reflection from the boundary is then back at its sphere two radii later. */
  private static final double BOUNDARY_OVER_WAVE_RADIUS = 2;

  /** A star that travels stays in the inner half of the domain. */
  private static final double BOUNDARY_OVER_TRAVEL = 2;

  /** Neither star of a binary moves faster than this before they touch. */
  private static final double FASTEST_ORBIT = 0.3;

  private static final int FEWEST_CELLS = 12;
  private static final int MOST_CELLS = 1 << 20;
  private static final int MOST_LEVELS = 16;
  private static final int FEWEST_CELLS_IN_STAR = 4;

  /** Keeps an extent that was written out in km from rounding up to a further cell or level. */
  static final double SLACK = 1e-9;

  static GridPlan of(Settings settings, InitialConfiguration initial) {
    double spacing = Units.lengthFromKm(settings.get(Keys.SPACING));
    DoubleSummaryStatistics radii =
        initial.bodies().stream().mapToDouble(Body::radius).summaryStatistics();
    double extent = leastExtent(settings, initial);
    require(
        spacing * FEWEST_CELLS_IN_STAR <= radii.getMin(),
        Keys.SPACING
            + " is "
            + km(spacing)
            + " but must be at most "
            + km(radii.getMin() / FEWEST_CELLS_IN_STAR)
            + " to resolve this star");
    double finest =
        settings
            .find(Keys.FINEST_EXTENT)
            .map(Units::lengthFromKm)
            .orElse(
                Math.min(
                    (initial.moves() ? ROOM_AROUND_MOVING_STAR : ROOM_AROUND_STAR) * radii.getMax()
                        + spacing,
                    extent));
    int cells = cellsToReach(finest, spacing);
    Symmetry symmetry = settings.get(Keys.SYMMETRY);
    double farthest =
        initial.bodies().stream().mapToDouble(body -> body.centre().norm()).max().orElseThrow();
    int levels = levelsToReach(Math.max(extent, BOUNDARY_OVER_OFFSET * farthest), cells * spacing);
    require(
        symmetry.allowsVertexCentring() || settings.get(Keys.CENTRING) == Centring.CELL,
        Keys.SYMMETRY + ": " + Key.format(symmetry) + " needs " + Keys.CENTRING + ": cell");
    double longest = longestStep(settings, initial, cells * spacing, spacing);
    int pacing = levels - 1;
    while (pacing > 0 && alignedStep(settings, Math.scalb(spacing, pacing)) > longest) {
      pacing--;
    }
    return new GridPlan(
        initial.bodies(),
        levels,
        cells,
        spacing,
        alignedStep(settings, Math.scalb(spacing, pacing)),
        levels - 1 - pacing);
  }

  /**
   * Boxes move once a coarse step, so in half of one a body must stay within the room that its box
   * leaves. A travelling hole must keep to the inner half of the smallest box.
   */
  private static double longestStep(
      Settings settings, InitialConfiguration initial, double finestExtent, double spacing) {
    if (!initial.moves()) {
      return Double.POSITIVE_INFINITY;
    }
    double radius = initial.bodies().stream().mapToDouble(Body::radius).max().orElseThrow();
    double room = Math.max(finestExtent - radius - spacing, (ROOM_AROUND_MOVING_STAR - 1) * radius);
    if (initial.speed() == 0) {
      return 2 * room / FASTEST_ORBIT;
    }
    return 2
        * Math.min(room, Math.scalb(finestExtent, -1 - settings.get(Keys.COLLAPSE_LEVELS)))
        / initial.speed();
  }

  private static double leastExtent(Settings settings, InitialConfiguration initial) {
    double outerRadius = initial.outerRadius();
    double travel = initial.speed() * Units.timeFromMs(settings.get(Keys.END));
    double forTravel = travel > 0 ? BOUNDARY_OVER_TRAVEL * (outerRadius + travel) : 0;
    double radii = settings.evolvesSpacetime() ? EVOLVED_BOUNDARY_RADII : FIXED_BOUNDARY_RADII;
    double waves = settings.find(Keys.WAVE_RADIUS).map(Units::lengthFromKm).orElse(0.0);
    double extent =
        settings
            .find(Keys.EXTENT)
            .map(Units::lengthFromKm)
            .orElse(
                Math.max(
                    Math.max(radii * outerRadius, forTravel), BOUNDARY_OVER_WAVE_RADIUS * waves));
    require(
        extent > outerRadius,
        Keys.EXTENT
            + " is "
            + km(extent)
            + " but must exceed the star's coordinate radius, "
            + km(outerRadius));
    require(
        extent >= forTravel * (1 - SLACK),
        Keys.EXTENT
            + " is "
            + km(extent)
            + " but must be at least "
            + km(forTravel)
            + " for the star to stay clear of the boundary until "
            + Keys.END);
    return extent;
  }

  private static int cellsToReach(double finestExtent, double spacing) {
    require(
        finestExtent / spacing <= MOST_CELLS,
        "the finest level would be "
            + Math.round(finestExtent / spacing)
            + " cells wide, of at most "
            + MOST_CELLS
            + ": lower "
            + Keys.FINEST_EXTENT);
    return Math.max(FEWEST_CELLS, 4 * (int) Math.ceil(finestExtent / spacing / 4 - SLACK));
  }

  private static int levelsToReach(double extent, double finestExtent) {
    int levels = 1;
    while (Math.scalb(finestExtent, levels - 1) < extent * (1 - SLACK)) {
      levels++;
    }
    require(
        levels <= MOST_LEVELS,
        "the grid would have "
            + levels
            + " levels, of at most "
            + MOST_LEVELS
            + ": lower "
            + Keys.EXTENT);
    return levels;
  }

  /** Returns the longest stable step that lands on every multiple of the scenario's round time. */
  private static double alignedStep(Settings settings, double coarsestSpacing) {
    double round = Units.timeFromMs(settings.get(Keys.ALIGN));
    return round / Math.ceil(round / (settings.get(Keys.COURANT) * coarsestSpacing));
  }

  /** Returns the distance from the centre to the faces of a level; level 0 is the coarsest. */
  public double extent(int level) {
    return cells * spacing(level);
  }

  public double spacing(int level) {
    return Math.scalb(spacing, levels - 1 - level);
  }

  /** Returns the spacing of the finest level that holds a whole sphere about the origin. */
  public double spacingAt(double radius) {
    double offset = bodies.stream().mapToDouble(body -> body.centre().norm()).min().orElseThrow();
    int level = levels - 1;
    while (level > 0 && extent(level) < radius + offset) {
      level--;
    }
    return spacing(level);
  }

  public double finestExtent() {
    return extent(levels - 1);
  }

  /** Returns the number of coarse steps that reach a time in ms. */
  public long stepsToReach(double milliseconds) {
    return (long) Math.ceil(Units.timeFromMs(milliseconds) / timeStep - 1e-6);
  }

  /** Returns the number of coarse steps, at least one, nearest to an interval in ms. */
  public long stepsNearest(double milliseconds) {
    return Math.max(1, Math.round(Units.timeFromMs(milliseconds) / timeStep));
  }

  public Layout.Builder layout(Settings settings) {
    return layout(settings, bodies, 0);
  }

  /** Returns the layout once the bodies have touched and all levels have been added. */
  public Layout.Builder latestLayout(Settings settings) {
    double apart = bodies.get(0).centre().minus(bodies.get(bodies.size() - 1).centre()).norm();
    double touching = (1 - SLACK) * bodies.stream().mapToDouble(Body::radius).sum();
    double share = apart > touching ? touching / apart : 1;
    return layout(
        settings,
        bodies.stream().map(body -> new Body(body.centre().times(share), body.radius())).toList(),
        settings.get(Keys.COLLAPSE_LEVELS));
  }

  private Layout.Builder layout(Settings settings, List<Body> placed, int addedLevels) {
    Layout.Builder builder =
        Layout.builder(Region.cube(extent(0)), spacing(0))
            .boundary(settings.evolvesSpacetime() ? Boundary.RADIATIVE : Boundary.OUTFLOW)
            .symmetry(settings.get(Keys.SYMMETRY))
            .centring(settings.get(Keys.CENTRING))
            .blockSize(settings.get(Keys.BLOCK_SIZE))
            .courantFactor(timeStep / spacing(sharingLevels))
            .maximumTimeStep(timeStep * (1 + SLACK));
    new NestedBoxes(this, settings.get(Keys.SYMMETRY), placed)
        .refinements(addedLevels)
        .forEach(box -> builder.refine(box.level(), box.region()));
    return builder;
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new InputException(fault);
    }
  }

  private static String km(double length) {
    return Numbers.significant(Units.lengthToKm(length), 4) + " km";
  }
}
