package org.nuleak.equilibria.internal.search;

import java.util.Locale;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.eos.Range;
import org.nuleak.equilibria.internal.rotation.Equilibrium;

/**
 * Words why there is no star of the kind that was asked for, and which stars there are.
 *
 * @param matter the barotrope's name
 */
record Refusals(String matter) {
  /** Takes the star that sheds mass, and in {@code which} words such as "of this mass". */
  InputException beyondShedding(
      RotationGoal goal, String which, AttainableRotations all, Equilibrium shedding) {
    RotationMeasure measure = goal.measure();
    Range range = all.of(measure, shedding);
    double atShedding = measure.of(shedding);
    boolean sheddingIsEnd = atShedding == range.clamp(goal.value());
    return new InputException(
        "%s: %s is %s; for a star %s the attainable range is %s%s"
            .formatted(
                matter,
                goal,
                sheddingIsEnd ? "beyond mass shedding" : "out of reach",
                which,
                measure.format(range),
                sheddingIsEnd ? "" : ", and mass is shed at " + measure.format(atShedding)));
  }

  /** Refuses a rotation that none of some stars has, or else reports that the iteration failed. */
  RuntimeException notAmong(RotationGoal goal, String which, AttainableRotations all) {
    boolean kepler = goal.measure() == RotationMeasure.KEPLER_FRACTION;
    RotationMeasure measure = kepler ? RotationMeasure.AXIS_RATIO : goal.measure();
    String range =
        (kepler ? "of the axis ratio " : "") + "is about " + measure.format(all.of(measure));
    if (!all.complete()) {
      return new ComputationException(
          "%s: the iteration does not converge on the way to %s; for a star %s the range that it reaches %s"
              .formatted(matter, goal, which, range));
    }
    return new InputException(
        String.format(
            Locale.ROOT,
            "%s: with this law %s is out of reach; for a star %s the attainable range %s, and the equator reaches %.2f of its Kepler frequency",
            matter,
            goal,
            which,
            range,
            all.of(RotationMeasure.KEPLER_FRACTION).max()));
  }

  /** Takes in {@code condition} words such as "at mass shedding". */
  InputException mass(RotationMeasure kind, double wanted, String condition, Range attainable) {
    return new InputException(
        String.format(
            Locale.ROOT,
            "%s: the %s is %.6g Msun, but %s the attainable range is from about %.3g to %.5g Msun",
            matter,
            kind.label(),
            wanted,
            condition,
            attainable.min(),
            attainable.max()));
  }
}
