package org.nuleak.tov;

/** The two masses by which a star can be sought. */
enum MassKind {
  GRAVITATIONAL("mass"),
  BARYON("baryon mass");

  private final String label;

  MassKind(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  double of(Star star) {
    return this == GRAVITATIONAL ? star.mass() : star.baryonMass();
  }
}
