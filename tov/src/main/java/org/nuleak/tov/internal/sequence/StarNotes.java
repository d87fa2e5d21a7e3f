package org.nuleak.tov.internal.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BarotropeState;
import org.nuleak.eos.Range;
import org.nuleak.tov.internal.sequence.MassCurve.Branch;
import org.nuleak.tov.internal.structure.Node;
import org.nuleak.tov.internal.structure.StarModel;
import org.nuleak.tov.internal.structure.Step;

/** Words what a user should know about a star or a sequence before relying on it. */
public final class StarNotes {
  /** The heaviest neutron star of any proposed EOS, cold or hot, lies well within these. */
  private static final Range USUAL_MASSES = new Range(0.5, 5);

  private static final Range USUAL_RADII_KM = new Range(4, 50);

  /** No white dwarf is denser, so a table that goes beyond this is meant for neutron stars. */
  private static final double INNER_CRUST_DENSITY = Units.densityFromCgs(1e13);

  private static final double CORE_DENSITY = Units.densityFromCgs(5e14);
  private static final double DWARF_COMPACTNESS = 0.02;

  /**
   * A star counts as the maximum from this share of its mass, and as the end from this of its H.
   */
  private static final double NEARLY = 0.99;

  /** The greatest cs² that counts as causal, given the rounding of a table. */
  private static final double LIGHT_SPEED_SQUARED = 1 + 1e-6;

  private StarNotes() {}

  /** Says where the matter of a star is not to be trusted. */
  public static List<String> onMatter(StarModel star) {
    List<String> notes = new ArrayList<>();
    double given = star.barotrope().originalDensityRange().max();
    if (star.centre().density() > given) {
      notes.add(
          format(
              "the centre lies in matter that was continued above %.4g g/cm3",
              Units.densityToCgs(given)));
    }
    leastAcausalState(star)
        .ifPresent(
            state ->
                notes.add(
                    format(
                        "sound is faster than light in this star, first at %.4g g/cm3",
                        Units.densityToCgs(state.density()))));
    return notes;
  }

  /** Says whether a stable star has twins and, near the maximum mass, what is odd about that. */
  public static List<String> onPlace(StarModel star, CompactStars family) {
    List<String> notes = new ArrayList<>(onTwins(star, family, MassKind.GRAVITATIONAL));
    if (notes.isEmpty()) {
      notes.addAll(onTwins(star, family, MassKind.BARYON));
    }
    if (family.heaviest().isPresent()) {
      StarModel heaviest = family.heaviest().get();
      Optional<String> fault = lackOfNeutronStars(heaviest);
      if (fault.isPresent()) {
        notes.add(fault.get());
      } else if (!family.isEnd(heaviest) && star.mass() >= NEARLY * heaviest.mass()) {
        notes.addAll(onMaximum(heaviest, family.curve()));
      }
    }
    return notes;
  }

  private static List<String> onTwins(StarModel star, CompactStars family, MassKind kind) {
    return family.twins(star, kind).stream()
        .map(
            twin ->
                format(
                    "a twin exists: a %s star of the same %s is stable too, with a radius of %.5g"
                        + " km and a central density of %.6g g/cm3",
                    twin.centralEnthalpy() > star.centralEnthalpy() ? "denser" : "less dense",
                    kind.label(),
                    Units.lengthToKm(twin.radius()),
                    Units.densityToCgs(twin.centre().density())))
        .toList();
  }

  /** Says which masses have twins, and what is odd about the maximum. */
  public static List<String> onSequence(MassCurve curve) {
    List<String> notes = new ArrayList<>();
    List<Branch> stable = curve.branches().stream().filter(Branch::isStable).toList();
    for (int i = 0; i < stable.size(); i++) {
      for (Branch denser : stable.subList(i + 1, stable.size())) {
        double least = Math.max(stable.get(i).first().mass(), denser.first().mass());
        double greatest = Math.min(stable.get(i).last().mass(), denser.last().mass());
        if (least <= greatest) {
          notes.add(
              format(
                  "twins exist: two stars of each mass from %.7g to %.7g Msun are stable",
                  least, greatest));
        }
      }
    }
    Optional<StarModel> maximum = curve.maximum(MassKind.GRAVITATIONAL);
    if (maximum.isPresent()) {
      Optional<String> fault = lackOfNeutronStars(maximum.get());
      notes.addAll(fault.map(List::of).orElseGet(() -> onMaximum(maximum.get(), curve)));
      onMatter(maximum.get()).forEach(note -> notes.add("at the maximum mass: " + note));
    } else if (endsRising(curve)) {
      notes.add("the mass reaches no maximum: " + describeEnd(curve));
    }
    return notes;
  }

  /** Explains a maximum that is a white dwarf's, on a table that is meant for neutron stars. */
  static Optional<String> lackOfNeutronStars(StarModel heaviest) {
    Barotrope matter = heaviest.barotrope();
    double end = matter.originalDensityRange().max();
    if (heaviest.mass() > DWARF_COMPACTNESS * heaviest.radius()
        || heaviest.centre().density() > INNER_CRUST_DENSITY
        || end < INNER_CRUST_DENSITY
        || matter.breakpoints().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        format(
            "the heaviest stable star found, %s, is no neutron star; %s",
            describe(heaviest),
            end < CORE_DENSITY
                ? format("the table ends at %.4g g/cm3, short of a core", Units.densityToCgs(end))
                : "the dense matter is too soft to hold one, so look for damaged rows or wrong"
                    + " units"));
  }

  private static List<String> onMaximum(StarModel maximum, MassCurve curve) {
    List<String> notes = new ArrayList<>();
    if (!USUAL_MASSES.contains(maximum.mass())
        || !USUAL_RADII_KM.contains(Units.lengthToKm(maximum.radius()))) {
      notes.add(
          format(
              "the maximum mass, %s, is no neutron star's; if one was meant, check the table"
                  + " and its units",
              describe(maximum)));
    }
    double end = new CentralStates(maximum.barotrope()).greatestPseudoEnthalpy();
    if (endsRising(curve)) {
      notes.add(
          format(
              "the maximum at %.6g Msun may be only a local one: a denser stable branch is still"
                  + " rising, at %.6g Msun, where %s",
              maximum.mass(), curve.last().mass(), describeEnd(curve)));
    } else if (maximum.centralEnthalpy() > NEARLY * end) {
      notes.add(
          "the maximum mass lies at the very end of the table, and may be no more than the effect"
              + " of its last rows");
    }
    return notes;
  }

  private static boolean endsRising(MassCurve curve) {
    return curve.branches().get(curve.branches().size() - 1).isStable();
  }

  private static String describeEnd(MassCurve curve) {
    return new CentralStates(curve.family().barotrope()).describeEnd(curve.last());
  }

  /** Goes inwards from node to node, and bisects between the last causal one and the next. */
  private static Optional<BarotropeState> leastAcausalState(StarModel star) {
    List<BarotropeState> outwards = new ArrayList<>(List.of(star.interior().origin().matter()));
    for (Step step : star.interior().steps()) {
      step.nodes().stream().map(Node::matter).forEach(outwards::add);
    }
    double causal = 0;
    for (int i = outwards.size() - 1; i >= 0; i--) {
      if (outwards.get(i).soundSpeedSquared() > LIGHT_SPEED_SQUARED) {
        return Optional.of(causalLimit(star.barotrope(), causal, outwards.get(i)));
      }
      causal = outwards.get(i).pseudoEnthalpy();
    }
    return Optional.empty();
  }

  private static BarotropeState causalLimit(
      Barotrope matter, double causal, BarotropeState beyond) {
    double low = causal;
    BarotropeState high = beyond;
    for (int i = 0; i < 30; i++) {
      BarotropeState middle = matter.atPseudoEnthalpy((low + high.pseudoEnthalpy()) / 2);
      if (middle.soundSpeedSquared() > LIGHT_SPEED_SQUARED) {
        high = middle;
      } else {
        low = middle.pseudoEnthalpy();
      }
    }
    return high;
  }

  private static String describe(StarModel star) {
    return format(
        "%.5g Msun with a radius of %.4g km at %.4g g/cm3",
        star.mass(), Units.lengthToKm(star.radius()), Units.densityToCgs(star.centre().density()));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among our dependencies.
  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
