/** The command line and short example programs. */
module org.nuleak.examples {
  requires org.nuleak.simulation;
  requires info.picocli;
  requires me.tongfei.progressbar;
  requires com.fasterxml.jackson.databind;

  opens org.nuleak.examples.cli to
      info.picocli;
}
