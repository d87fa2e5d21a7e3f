package org.nuleak.tov;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nuleak.tov.internal.sequence.MassCurve;
import org.nuleak.tov.internal.sequence.MassKind;
import org.nuleak.tov.internal.sequence.StarNotes;
import org.nuleak.tov.internal.structure.StarModel;

/**
 * Stars of one barotrope in order of rising central pressure, from {@link Tov#sequence()}. Each
 * extremum of the gravitational mass is located and is one of the stars, however few were asked
 * for. Immutable and thread-safe.
 *
 * <pre>{@code
 * for (StarSequence.Branch branch : Tov.of(matter).sequence().branches()) {
 *   if (branch.isStable()) {
 *     branch.stars().forEach(star -> plot(star.radiusKm(), star.mass()));
 *   }
 * }
 * }</pre>
 */
public final class StarSequence {
  private final MassCurve curve;
  private final Map<StarModel, Star> starOfModel = new HashMap<>();
  private final List<Star> stars;
  private final List<Branch> branches;

  StarSequence(MassCurve curve) {
    this.curve = curve;
    curve.stars().forEach(model -> starOfModel.put(model, new Star(model)));
    stars = curve.stars().stream().map(this::star).toList();
    branches =
        curve.branches().stream()
            .map(
                part -> new Branch(part.stars().stream().map(this::star).toList(), part.isStable()))
            .toList();
  }

  /** Returns the stars, in order of rising central pressure. */
  public List<Star> stars() {
    return stars;
  }

  /**
   * Returns the heaviest star at which the gravitational mass turns over, if it does. The {@link
   * #notes()} say if that may not be the maximum mass of neutron stars.
   */
  public Optional<Star> maximumMass() {
    return curve.maximum(MassKind.GRAVITATIONAL).map(this::star);
  }

  /**
   * Returns the heaviest star at which the baryon mass turns over, if it does. On an isothermal
   * sequence this is denser than the star of maximum gravitational mass. Each call searches.
   */
  public Optional<Star> maximumBaryonMass() {
    return curve.maximum(MassKind.BARYON).map(this::star);
  }

  /**
   * Returns the sequence cut at the extrema of the gravitational mass; neighbouring branches share
   * the star between them.
   */
  public List<Branch> branches() {
    return branches;
  }

  /**
   * Returns sentences for the user: which masses have twins, and why the maximum is missing or may
   * mislead. They do not repeat the notes of the barotrope.
   */
  public List<String> notes() {
    return List.copyOf(StarNotes.onSequence(curve));
  }

  private Star star(StarModel model) {
    Star known = starOfModel.get(model);
    return known == null ? new Star(model) : known;
  }

  /**
   * The part of a sequence between extrema of the gravitational mass. Immutable and thread-safe.
   */
  public static final class Branch {
    private final List<Star> stars;
    private final boolean stable;

    private Branch(List<Star> stars, boolean stable) {
      this.stars = List.copyOf(stars);
      this.stable = stable;
    }

    /** Returns the stars, in order of rising central pressure. */
    public List<Star> stars() {
      return stars;
    }

    /**
     * Returns whether the stars are stable against radial perturbations that keep the matter on its
     * barotrope.
     */
    public boolean isStable() {
      return stable;
    }
  }
}
