/** Analytic, tabulated and built-in nuclear equations of state. */
@SuppressWarnings("module") // The qualified exports name modules that are compiled later.
module org.nuleak.eos {
  requires transitive org.nuleak.core;
  requires commons.math3;
  requires io.jhdf;
  // jhdf is an automatic module, so it cannot itself require these three.
  requires com.ning.compress.lzf;
  requires org.apache.commons.lang3;
  requires org.slf4j;
  requires org.apache.commons.compress;

  exports org.nuleak.eos;
  exports org.nuleak.eos.internal.format to
      org.nuleak.simulation;
  exports org.nuleak.eos.internal.math to
      org.nuleak.leakage;
}
