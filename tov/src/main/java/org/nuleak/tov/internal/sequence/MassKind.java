package org.nuleak.tov.internal.sequence;

import java.util.Comparator;
import org.nuleak.tov.internal.structure.StarModel;

/** The two masses by which a star can be sought. */
public enum MassKind {
  GRAVITATIONAL("mass"),
  BARYON("baryon mass");

  private final String label;

  MassKind(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  double of(StarModel star) {
    return this == GRAVITATIONAL ? star.mass() : star.baryonMass();
  }

  Comparator<StarModel> order() {
    return Comparator.comparingDouble(this::of);
  }
}
