package org.nuleak.simulation.internal.scenario;

import org.nuleak.mesh.Symmetry;
import org.nuleak.simulation.internal.scenario.Keys.PerturbationKind;
import org.nuleak.simulation.internal.scenario.Keys.SpacetimeKind;

/** The paper's models as scenarios, in spherical symmetry and at the paper's resolutions. */
public final class PaperScenarios {
  /** The amplitude of the paper's perturbations, in c. */
  private static final double VELOCITY = 0.01;

  private static final double AFTER_HORIZON_MS = 0.05;

  private PaperScenarios() {}

  public static Settings of(PaperModel model) {
    PaperModel.Matter matter = model.matter();
    boolean hot = matter.isIsentropic() || matter.temperatureMev() > 1;
    Settings star =
        Settings.EMPTY
            .with(Keys.NAME, model.name())
            .with(Keys.EOS, matter.table().builtIn())
            .with(Keys.CENTRAL_DENSITY, model.centralDensityCgs())
            .with(
                matter.isIsentropic() ? Keys.ENTROPY : Keys.TEMPERATURE,
                matter.isIsentropic() ? matter.entropy() : matter.temperatureMev())
            .with(Keys.LEAKAGE, hot)
            .with(
                Keys.SPACETIME,
                model.role() == PaperModel.Role.FIXED_SPACETIME
                    ? SpacetimeKind.FIXED
                    : SpacetimeKind.EVOLVED)
            .with(Keys.SYMMETRY, Symmetry.SPHERICAL);
    Settings run =
        switch (model.name().charAt(0)) {
          case 's' -> oscillation(star);
          case 'u' -> collapse(star);
          case 'm' -> migration(star);
          default -> nearMaximum(star, model.densityOverMaximum());
        };
    String heat =
        matter.isIsentropic()
            ? "s = " + Key.format(matter.entropy())
            : "T = " + Key.format(matter.temperatureMev()) + " MeV";
    return run.with(
        Keys.DESCRIPTION,
        run.get(Keys.DESCRIPTION) + " (" + matter.table().builtIn() + ", " + heat + ").");
  }

  private static Settings oscillation(Settings star) {
    boolean fixed = !star.evolvesSpacetime();
    return star.with(
            Keys.DESCRIPTION,
            "A stable star rings " + (fixed ? "on a fixed spacetime" : "in full GR"))
        .with(Keys.PERTURBATION, PerturbationKind.MODE)
        .with(Keys.PERTURBATION_VELOCITY, VELOCITY)
        .with(Keys.SPACING, 0.148)
        .with(Keys.END, 20.0)
        .with(Keys.SERIES_EVERY, 0.01);
  }

  private static Settings collapse(Settings star) {
    return star.with(Keys.DESCRIPTION, "An unstable star collapses to a black hole")
        .with(Keys.PERTURBATION, PerturbationKind.KICK)
        .with(Keys.PERTURBATION_VELOCITY, -VELOCITY)
        .with(Keys.SPACING, 0.09)
        .with(Keys.FINEST_EXTENT, 21.6)
        .with(Keys.EXTENT, 86.0)
        .with(Keys.END, 3.0)
        .with(Keys.AFTER_HORIZON, AFTER_HORIZON_MS)
        .with(Keys.ALIGN, 0.004)
        .with(Keys.PROFILES_EVERY, 0.004);
  }

  private static Settings migration(Settings star) {
    return star.with(Keys.DESCRIPTION, "An unstable star migrates to the stable branch")
        .with(Keys.PERTURBATION, PerturbationKind.KICK)
        .with(Keys.PERTURBATION_VELOCITY, VELOCITY)
        .with(Keys.SPACING, 0.148)
        .with(Keys.FINEST_EXTENT, 29.5)
        .with(Keys.EXTENT, 118.0)
        .with(Keys.END, 5.0)
        .with(Keys.SERIES_EVERY, 0.005)
        .with(Keys.PROFILES_EVERY, 0.02);
  }

  private static Settings nearMaximum(Settings star, double densityRatio) {
    return star.with(
            Keys.DESCRIPTION,
            "A star " + (densityRatio == 1 ? "of" : "near") + " the maximum mass, unperturbed")
        .with(Keys.CENTRAL_DENSITY_RATIO, densityRatio)
        .with(Keys.SPACING, 0.1846)
        .with(Keys.FINEST_EXTENT, 17.5)
        .with(Keys.EXTENT, 118.0)
        .with(Keys.END, 12.0)
        .with(Keys.AFTER_HORIZON, AFTER_HORIZON_MS)
        .with(Keys.SERIES_EVERY, 0.005)
        .with(Keys.PROFILES_EVERY, 0.5);
  }
}
