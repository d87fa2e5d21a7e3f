/** BSSNOK, gauge conditions, constraints and apparent horizons. */
module org.nuleak.spacetime {
  requires transitive org.nuleak.mesh;
  requires commons.math3;
  requires static jdk.incubator.vector;

  exports org.nuleak.spacetime;
}
