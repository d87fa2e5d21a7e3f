/** Neutrino emission rates, opacities and optical depths. */
@SuppressWarnings("module") // The module named in the qualified export is built later.
module org.nuleak.leakage {
  requires transitive org.nuleak.eos;
  requires commons.math3;

  exports org.nuleak.leakage;
  exports org.nuleak.leakage.internal to
      org.nuleak.radiation;
}
