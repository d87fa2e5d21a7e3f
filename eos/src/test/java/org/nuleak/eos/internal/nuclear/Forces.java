package org.nuleak.eos.internal.nuclear;

import org.nuleak.eos.MeanFieldForce;
import org.nuleak.eos.NuclearSurface;
import org.nuleak.eos.SkyrmeForce;
import org.nuleak.eos.SkyrmeForce.Term;

/** One force of each kind that the code tells apart. */
enum Forces {
  LS220(Force.of(SkyrmeForce.LS220), NuclearSurface.LS220),
  NL3(Force.of(MeanFieldForce.NL3), NuclearSurface.NL3),
  SLY4(Force.of(sly4()), NuclearSurface.LS220);

  @SuppressWarnings("ImmutableEnumChecker") // It is immutable, but not annotated.
  final Force force;

  @SuppressWarnings("ImmutableEnumChecker") // Likewise.
  final NuclearSurface surface;

  Forces(Force force, NuclearSurface surface) {
    this.force = force;
    this.surface = surface;
  }

  /** A force with effective masses. */
  static SkyrmeForce sly4() {
    return new SkyrmeForce(
        new Term(-2488.91, 0.834),
        new Term(486.82, -0.344),
        new Term(-546.39, -1),
        new Term(13777, 1.354),
        1.0 / 6);
  }
}
