package org.nuleak.simulation.internal.initial;

import org.nuleak.core.InputException;
import org.nuleak.mesh.Symmetry;
import org.nuleak.radiation.internal.choice.DepthKind;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.Settings;

/** The kinds of initial data that a scenario can ask for, and the defaults that go with each. */
public final class Configurations {
  private Configurations() {}

  public static InitialConfiguration choose(Settings settings, StellarMatter matter) {
    if (settings.has(Keys.COLLISION_SEPARATION)) {
      return new CollidingStars(settings, matter);
    }
    if (settings.hasBinary()) {
      return new OrbitingStars(settings, matter);
    }
    if (settings.hasMovingStar()) {
      return new BoostedStar(settings, matter);
    }
    return settings.hasRotatingStar()
        ? new SpinningStar(settings, matter)
        : new StaticStar(settings, matter);
  }

  /** Fills in the keys whose defaults are not those of a static star. */
  public static Settings withOwnDefaults(Settings given) {
    if (given.has(Keys.ROTATION_LAW) && Keys.ROTATION_CHOICES.stream().noneMatch(given::has)) {
      throw new InputException(Keys.ROTATION_LAW + " needs one of " + Keys.ROTATION_CHOICES);
    }
    if (given.has(Keys.COLLISION_SEPARATION)) {
      return given.orElse(Keys.VELOCITY, 0.0).orElse(Keys.SYMMETRY, Symmetry.AXISYMMETRIC);
    }
    if (given.hasBinary()) {
      return BinaryDefaults.addedTo(given);
    }
    if (given.hasMovingStar()) {
      return given.orElse(Keys.SYMMETRY, Symmetry.BITANT).orElse(Keys.DEPTH, DepthKind.LOCAL);
    }
    if (given.hasRotatingStar()) {
      return given
          .orElse(Keys.ROTATION_LAW, "uniform")
          .orElse(Keys.SYMMETRY, Symmetry.AXISYMMETRIC)
          .orElse(Keys.SHIFT_ADVECTION, false);
    }
    return given;
  }
}
