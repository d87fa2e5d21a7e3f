package org.nuleak.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Range;
import org.nuleak.equilibria.RotatingStar;
import org.nuleak.equilibria.RotatingStars;
import org.nuleak.equilibria.Rotation;

/**
 * A sequence of rotating stars as {@code nuleak rotate} shows it.
 *
 * @param stars the stars by rising central density, with the heaviest
 * @param heaviest the star of maximum mass, if it was found and lies within the densities
 * @param notes sentences for the user
 */
record RotatingSequence(
    List<RotatingStar> stars, Optional<RotatingStar> heaviest, List<String> notes) {

  static RotatingSequence of(
      RotatingStars solver, Rotation rotation, Optional<Range> densities, int count) {
    List<RotatingStar> stars =
        new ArrayList<>(
            densities.isPresent()
                ? solver.sequence(densities.get(), rotation, count)
                : solver.sequence(rotation, count));
    List<String> notes = new ArrayList<>();
    if (stars.size() < count) {
      notes.add(
          (count - stars.size())
              + " of "
              + count
              + " stars would shed mass or become rings, and are left out");
    }
    List<RotatingStar> noted = stars.stream().filter(star -> !star.notes().isEmpty()).toList();
    if (!noted.isEmpty()) {
      notes.add(
          String.format(
              Locale.ROOT,
              "%d of the stars have notes; at %.4g g/cm3: %s",
              noted.size(),
              Units.densityToCgs(noted.get(0).centralDensity()),
              String.join("; ", noted.get(0).notes())));
    }
    Optional<RotatingStar> heaviest = Optional.empty();
    try {
      heaviest =
          Optional.of(solver.atMaximumMass(rotation))
              .filter(star -> densities.orElse(Range.NON_NEGATIVE).contains(star.centralDensity()));
    } catch (InputException | ComputationException e) {
      notes.add("the maximum mass is left out: " + e.getMessage());
    }
    heaviest.ifPresent(stars::add);
    stars.sort(Comparator.comparingDouble(RotatingStar::centralDensity));
    return new RotatingSequence(stars, heaviest, notes);
  }
}
