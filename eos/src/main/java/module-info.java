/** Analytic, tabulated and built-in nuclear equations of state. */
module org.nuleak.eos {
  requires transitive org.nuleak.core;
  requires commons.math3;
  requires io.jhdf;
  requires org.apache.commons.compress;

  exports org.nuleak.eos;
}
