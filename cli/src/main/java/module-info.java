/** The command line, and the campaign that regenerates the paper. */
module org.nuleak.cli {
  requires org.nuleak.simulation;
  requires org.nuleak.equilibria;
  requires org.nuleak.radiation;
  requires info.picocli;
  requires me.tongfei.progressbar;
  requires com.fasterxml.jackson.databind;

  opens org.nuleak.cli to
      info.picocli;
}
