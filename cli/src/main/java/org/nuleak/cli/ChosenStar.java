package org.nuleak.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.tov.Star;
import org.nuleak.tov.Tov;

/**
 * The star that {@code nuleak tov} was asked for.
 *
 * @param twins the other stable stars of its mass, unless the branches could not be traced
 * @param notes what the user should know about it
 */
record ChosenStar(Star star, Optional<List<Star>> twins, List<String> notes) {
  static ChosenStar of(Tov tov, Star star) {
    return new ChosenStar(star, ifTraceable(() -> tov.twins(star)), tov.notes(star));
  }

  /** Chooses the star of a baryon mass, whose twins share that mass. */
  static ChosenStar ofBaryonMass(Tov tov, double baryonMass) {
    Star star = tov.atBaryonMass(baryonMass);
    List<Star> twins = tov.allAtBaryonMass(baryonMass).stream().skip(1).toList();
    return new ChosenStar(star, Optional.of(twins), tov.notes(star));
  }

  /** A star of given central density stands without its family; the notes give the failure. */
  private static Optional<List<Star>> ifTraceable(Supplier<List<Star>> twins) {
    try {
      return Optional.of(twins.get());
    } catch (InputException | ComputationException e) {
      return Optional.empty();
    }
  }
}
